#pragma once

#include <string>

#include "cli/viewers/viewer.hpp"

namespace llang::cli {

// The bytes of a PNG of the model.
std::string render_picture(const Viewer& renderer, const std::string& model, const Options& options,
                           const Messages& messages);

}  // namespace llang::cli
