#include "pdf/embedded_font.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "pdf/text.hpp"
#include "pdf/typeface.hpp"

namespace llang::pdf {
namespace {

std::string thousandths_of_em(int units) { return decimal(units * 1000.0 / typeface().em); }

ObjectId add_descriptor(ObjectFile& file) {
  const Typeface& face = typeface();
  const ObjectId outlines = file.add_stream(face.file, format("/Length1 {}", face.file.size()));
  return file.add(
      format("/Type/FontDescriptor/FontName/OpenSans/Flags 4/ItalicAngle 0/StemV 80/FontBBox[{} {} {} {}]"
             "/Ascent {}/Descent {}/CapHeight {}/FontFile2 {}",
             thousandths_of_em(face.left), thousandths_of_em(face.bottom), thousandths_of_em(face.right),
             thousandths_of_em(face.top), thousandths_of_em(face.ascent), thousandths_of_em(face.descent),
             thousandths_of_em(face.capital_height), reference(outlines)));
}

}  // namespace

std::string EmbeddedFont::encode(std::string_view utf8) {
  std::string digits = "<";
  for (const char32_t code : characters_of(utf8)) {
    if (!numbers_.contains(code) && characters_.size() < 0xFFFF) {
      characters_ += code;
      numbers_[code] = static_cast<std::uint16_t>(characters_.size());
    }
    const auto found = numbers_.find(code);
    digits += format("{:04X}", found == numbers_.end() ? 1 : found->second);
  }
  return digits + '>';
}

std::string EmbeddedFont::unicode_map() const {
  constexpr std::size_t most_in_block = 100;
  std::string map =
      "/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n"
      "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
      "/CMapName /Adobe-Identity-UCS def\n/CMapType 2 def\n"
      "1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n";
  for (std::size_t first = 0; first < characters_.size(); first += most_in_block) {
    const std::size_t end = std::min(first + most_in_block, characters_.size());
    map += format("{} beginbfchar\n", end - first);
    for (std::size_t at = first; at < end; ++at)
      map += format("<{:04X}> <{}>\n", at + 1, utf16_digits(characters_[at]));
    map += "endbfchar\n";
  }
  return map + "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n";
}

void EmbeddedFont::write(ObjectFile& file, ObjectId id) const {
  std::string glyphs(2, '\0');
  std::string widths;
  for (const char32_t code : characters_) {
    const Glyph glyph = glyph_of(code);
    glyphs += {static_cast<char>(glyph.index >> 8), static_cast<char>(glyph.index)};
    widths += thousandths_of_em(glyph.advance) + ' ';
  }
  const ObjectId descriptor = add_descriptor(file);
  const ObjectId glyph_map = file.add_stream(glyphs);
  const ObjectId glyph_font = file.add(
      format("/Type/Font/Subtype/CIDFontType2/BaseFont/OpenSans/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)"
             "/Supplement 0>>/FontDescriptor {}/CIDToGIDMap {}/W[1[{}]]",
             reference(descriptor), reference(glyph_map), widths));
  const ObjectId to_unicode = file.add_stream(unicode_map());
  file.write(id,
             format("/Type/Font/Subtype/Type0/BaseFont/OpenSans/Encoding/Identity-H/DescendantFonts[{}]/ToUnicode {}",
                    reference(glyph_font), reference(to_unicode)));
}

}  // namespace llang::pdf
