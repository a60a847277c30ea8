// Open Sans Regular, which the build compiles in. Lengths are in the font's own units.
#pragma once

#include <cstdint>
#include <string_view>

namespace llang::pdf {

struct Typeface {
  std::string_view file;  // TrueType
  double em;              // the font's size
  int ascent, descent, capital_height;
  int left, bottom, right, top;  // around all glyphs
};
const Typeface& typeface();

struct Glyph {
  std::uint16_t index;
  int advance;
};
// Glyph 0, a box, for a character that the font lacks and for a control character.
Glyph glyph_of(char32_t code);

}  // namespace llang::pdf
