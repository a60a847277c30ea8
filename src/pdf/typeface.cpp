#include "pdf/typeface.hpp"

#define STB_TRUETYPE_IMPLEMENTATION
#define STBTT_STATIC
#include <stb_truetype.h>

#include <stdexcept>

#include "base/unicode.hpp"

namespace llang::pdf {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view font_file =
#include "font.inc"
    ;

const stbtt_fontinfo& font_tables() {
  static const stbtt_fontinfo tables = [] {
    stbtt_fontinfo found{};
    if (stbtt_InitFont(&found, reinterpret_cast<const unsigned char*>(font_file.data()), 0) == 0) {
      throw std::logic_error("the font that was compiled in is damaged");
    }
    return found;
  }();
  return tables;
}

}  // namespace

const Typeface& typeface() {
  static const Typeface face = [] {
    const stbtt_fontinfo* const tables = &font_tables();
    Typeface found{.file = font_file, .em = 1.0 / stbtt_ScaleForMappingEmToPixels(tables, 1)};
    stbtt_GetFontVMetrics(tables, &found.ascent, &found.descent, nullptr);
    stbtt_GetCodepointBox(tables, 'H', nullptr, nullptr, nullptr, &found.capital_height);
    stbtt_GetFontBoundingBox(tables, &found.left, &found.bottom, &found.right, &found.top);
    return found;
  }();
  return face;
}

Glyph glyph_of(char32_t code) {
  const int index = is_control(code) ? 0 : stbtt_FindGlyphIndex(&font_tables(), static_cast<int>(code));
  int advance = 0;
  stbtt_GetGlyphHMetrics(&font_tables(), index, &advance, nullptr);
  return {static_cast<std::uint16_t>(index), advance};
}

}  // namespace llang::pdf
