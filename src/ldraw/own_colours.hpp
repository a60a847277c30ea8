#pragma once

#include <string>

#include "ldraw/model.hpp"

namespace llang::ldraw {

// The "0 !COLOUR" lines of the files read so far, for the header of a model that is made of their parts. That model has
// one scope, so only the first definition of a code is kept.
std::string own_colours(const Model& model);

}  // namespace llang::ldraw
