#pragma once

#include "ldraw/model.hpp"

namespace llang::ldraw {

// What a block draws beside its parts, as an embedded part of its own: its lines, triangles and quadrilaterals, and
// whatever stands under a texture. Null if there is none.
const Block* loose_lines(Model& model, const Block& block);

}  // namespace llang::ldraw
