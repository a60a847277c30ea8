// The font, as one document uses it.
//
// A page names characters, not glyphs: each gets a number of two bytes (a CID) when it is first used. One table takes
// that number to a glyph, and another back to Unicode. So two characters that the font lacks look like the same box,
// but are still searched for and copied as what they are.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>

#include "pdf/objects.hpp"

namespace llang::pdf {

class EmbeddedFont {
 public:
  // The string that shows this text on a page. Once all 65,535 numbers are taken, a new character is U+FFFD.
  std::string encode(std::string_view utf8);
  void write(ObjectFile& file, ObjectId id) const;

 private:
  [[nodiscard]] std::string unicode_map() const;

  std::u32string characters_ = U"\uFFFD";  // from number 1
  std::unordered_map<char32_t, std::uint16_t> numbers_{{U'\uFFFD', 1}};
};

}  // namespace llang::pdf
