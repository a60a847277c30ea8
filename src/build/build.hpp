#pragma once

#include <string>

#include "partmap/part_map.hpp"
#include "syntax/tree.hpp"

namespace llang::build {

struct Built {
  std::string model;
  Diagnostics warnings;
};

// The program in bricks, laid out in rows. `name` is the file that it is meant for.
Built build(const syntax::Program& program, const partmap::PartMap& map, const std::string& name);

}  // namespace llang::build
