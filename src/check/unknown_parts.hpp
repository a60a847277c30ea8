#pragma once

#include "check/findings.hpp"
#include "parts/catalogue.hpp"

namespace llang::check {

// Warns of the part numbers and colours that a program spells out, and that do not exist.
void find_unknown_parts_and_colours(const tree::Program& program, const parts::Catalogue& catalogue,
                                    Findings& findings);

}  // namespace llang::check
