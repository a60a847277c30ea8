#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "syntax/tree.hpp"

namespace llang::syntax {

// The codes of all the program's "0 !COLOUR" lines.
std::set<ldraw::Colour> own_colour_codes(const Program& program);

struct OwnColours {
  std::string lines;
  Diagnostics warnings;
};

// The program's "0 !COLOUR" lines that a file made from it needs: those that its assemblies and embedded parts use, and
// those for a code that LDraw lacks and the program spells. The others only colour its own bricks.
//
// `other_model` has the lines of a model that shares the file, and that must keep its looks. A program paints by
// number, so its codes cannot be renumbered: one that would get a second meaning is left out, with a warning.
OwnColours own_colours(const Program& program, std::optional<std::string_view> other_model = std::nullopt);

}  // namespace llang::syntax
