#include "pdf/text.hpp"

#include <algorithm>

#include "base/unicode.hpp"
#include "pdf/typeface.hpp"

namespace llang::pdf {
namespace {

constexpr char32_t ellipsis = 0x2026;

double character_width(char32_t code, const Font& font) {
  return glyph_of(code).advance * font.size / typeface().em + font.thickening();
}

// How many of the first characters fit.
std::size_t fitting(std::u32string_view codes, const Font& font, double width) {
  // So that rounding does not break a text at its own width.
  double room = width + 1e-9;
  std::size_t count = 0;
  for (const char32_t code : codes) {
    room -= character_width(code, font);
    if (room < 0) break;
    ++count;
  }
  return count;
}

std::u32string_view without_outer_spaces(std::u32string_view codes) {
  while (codes.starts_with(U' ')) codes.remove_prefix(1);
  while (codes.ends_with(U' ')) codes.remove_suffix(1);
  return codes;
}

std::string line_of(std::u32string_view codes) {
  std::string line;
  for (const char32_t code : without_outer_spaces(codes)) append_utf8(line, code);
  return line;
}

}  // namespace

std::u32string characters_of(std::string_view utf8) {
  std::u32string codes = to_code_points(utf8);
  for (char32_t& code : codes) {
    if (code >= U'\t' && code <= U'\r') code = U' ';
    if (code == 0) code = 0xFFFD;
  }
  return codes;
}

double text_width(std::string_view utf8, const Font& font) {
  double width = 0;
  for (const char32_t code : characters_of(utf8)) width += character_width(code, font);
  return width;
}

std::vector<std::string> wrap(std::string_view utf8, const Font& font, double width, std::size_t most_lines) {
  const std::u32string codes = characters_of(utf8);
  std::u32string_view rest = without_outer_spaces(codes);
  std::vector<std::string> lines;
  while (!rest.empty() && lines.size() < most_lines) {
    std::size_t count = std::max<std::size_t>(fitting(rest, font, width), 1);
    if (count < rest.size()) {
      if (lines.size() + 1 == most_lines) {
        count = fitting(rest, font, width - character_width(ellipsis, font));
        lines.push_back(line_of(rest.substr(0, count)) + to_utf8(ellipsis));
        break;
      }
      if (const std::size_t space = rest.rfind(U' ', count); space != std::u32string_view::npos) count = space;
    }
    lines.push_back(line_of(rest.substr(0, count)));
    rest = without_outer_spaces(rest.substr(count));
  }
  return lines;
}

}  // namespace llang::pdf
