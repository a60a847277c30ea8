#pragma once

#include <string>

#include "cli/temporary_folder.hpp"
#include "cli/viewer.hpp"

namespace llang::cli {

// The bytes of a PNG of the model at that path. The renderer works in the folder.
std::string render_picture(const Viewer& renderer, const std::string& model, TemporaryFolder& folder,
                           const Messages& messages);

}  // namespace llang::cli
