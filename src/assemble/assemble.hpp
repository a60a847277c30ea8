#pragma once

#include <map>
#include <string>
#include <vector>

#include "partmap/part_map.hpp"
#include "parts/catalogue.hpp"
#include "tree/tree.hpp"

namespace llang::assemble {

struct Assembled {
  std::string model;
  Diagnostics warnings;
  std::vector<std::string> heads;  // by variable; empty for one that is never used
  // By the position of a command: its submodel, which is empty for the main model, and its step.
  std::map<tree::Position, std::pair<std::string, std::uint32_t>> steps;
};

// The program in bricks, laid out in rows. `name` is the file that it is meant for.
Assembled assemble(const tree::Program& program, const partmap::PartMap& map, parts::Catalogue& catalogue,
                   const std::string& name);

}  // namespace llang::assemble
