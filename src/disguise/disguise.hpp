#pragma once

#include <string>

#include "partmap/part_map.hpp"
#include "tree/tree.hpp"

namespace llang::disguise {

struct Disguised {
  std::string model;
  Diagnostics warnings;
};

// A model with exactly the parts of the given one, in the same colours and places, that runs as the program.
// `name` is the file that it is meant for. Throws a Failure if the model is too small.
Disguised disguise(const tree::Program& program, ldraw::Model& model, const partmap::PartMap& map,
                   const std::string& name, std::uint64_t most_parts);

}  // namespace llang::disguise
