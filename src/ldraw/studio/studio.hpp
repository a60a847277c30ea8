#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "ldraw/document.hpp"

namespace llang::ldraw {

bool is_archive(std::string_view bytes);
// The model in a Studio save, with its custom parts as embedded parts.
std::unique_ptr<Document> read_studio_archive(std::string_view bytes, const std::string& path);

}  // namespace llang::ldraw
