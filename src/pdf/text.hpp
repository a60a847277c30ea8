// How wide a text is, and where it breaks. Lengths are in points.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace llang::pdf {

using Colour = std::uint32_t;  // 0xRRGGBB

struct Font {
  double size;
  Colour colour = 0;
  bool is_bold = false;

  // Bold letters are outlined with a line this wide, and stand so much further apart.
  [[nodiscard]] double thickening() const { return is_bold ? 0.035 * size : 0; }
};

// What is set for a text: a tab or a line break is a space, and a zero or a byte that is not UTF-8 is U+FFFD.
std::u32string characters_of(std::string_view utf8);

double text_width(std::string_view utf8, const Font& font);

// Lines no wider than `width`, broken at spaces or else between characters; the last ends in an ellipsis if text is
// left over. However narrow the width, a line has one character or the ellipsis. A blank text has no lines.
std::vector<std::string> wrap(std::string_view utf8, const Font& font, double width, std::size_t most_lines);

}  // namespace llang::pdf
