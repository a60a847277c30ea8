#pragma once

#include "ldraw/model.hpp"

namespace llang::ldraw {

// Whether two blocks draw the same lines and the same library parts, at any depth, whatever the blocks are called.
bool same_shape(Model& left_model, const Block& left, Model& right_model, const Block& right);

}  // namespace llang::ldraw
