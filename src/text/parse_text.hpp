#pragma once

#include <string>

#include "base/files.hpp"
#include "tree/tree.hpp"

namespace llang::text {

// A program in the text form, from a file's bytes, or a Failure with every error. `files` must outlive it.
tree::Program parse_text(std::string bytes, const std::string& path, FileSystem& files,
                         const std::vector<std::string>& include_folders = {});

}  // namespace llang::text
