#pragma once

#include "build/script.hpp"

namespace llang::build {

// A tree that behaves as the program does, and that needs only brackets and separators to be spelt in bricks.
// Variables and literals keep their indexes. It has no source positions.
syntax::Program rewrite_for_bricks(const syntax::Program& program, const partmap::PartMap& map, const Means& means,
                                   bool has_toolbox);

}  // namespace llang::build
