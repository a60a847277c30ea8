#pragma once

#include <span>
#include <string>

#include "check/check.hpp"
#include "ldraw/model.hpp"

namespace llang::check {

// The model and all that it uses as one LDraw file, all white but for the marked parts, in red. Any CAD program can
// open it: a red brick stands in for a line that cannot be read, a missing submodel and a submodel within itself.
std::string marked_model(ldraw::Model& model, std::span<const FaultyLine> marks, const partmap::PartMap& map);

}  // namespace llang::check
