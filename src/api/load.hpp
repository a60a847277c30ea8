#pragma once

#include <string>
#include <vector>

#include "syntax/parse_bricks.hpp"

namespace llang::api {

// Reads and parses a program in either spelling. `files` and `map` must outlive it. The listener hears only of bricks.
tree::Program load_program(const std::string& path, FileSystem& files, const partmap::PartMap& map,
                           const std::vector<std::string>& include_folders = {},
                           const syntax::StepListener& listener = {});

}  // namespace llang::api
