#pragma once

#include "ldraw/library/library.hpp"
#include "ldraw/model.hpp"
#include "llang/page_options.hpp"

namespace llang::api {

// The template, with the model and all that it needs of the library packed in. Without a library, parts are boxes.
std::string web_page(const ldraw::Model& result, ldraw::Library* library, const PageOptions& options);

}  // namespace llang::api
