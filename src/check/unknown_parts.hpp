#pragma once

#include "bricks/catalogue.hpp"
#include "check/findings.hpp"

namespace llang::check {

// Warns of the part numbers and colours that a program spells out, and that do not exist.
void find_unknown_parts_and_colours(const syntax::Program& program, const bricks::Catalogue& catalogue,
                                    Findings& findings);

}  // namespace llang::check
