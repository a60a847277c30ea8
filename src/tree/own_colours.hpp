#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>

#include "tree/tree.hpp"

namespace llang::tree {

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

// The "0 !COLOUR" lines that a main model needs in place of this program's: its own, and those of own_colours that
// are not among the lines of its submodels.
std::string main_colour_lines(const Program& program, std::string_view submodels);

}  // namespace llang::tree
