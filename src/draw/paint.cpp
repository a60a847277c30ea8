#include "draw/paint.hpp"

#include <algorithm>
#include <charconv>

#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "ldraw/line.hpp"
#include "parts/colours.hpp"

namespace llang::draw {
namespace {

constexpr Rgba solid_alpha = 0xFF000000;
constexpr Rgba half_alpha = 0x80000000;
constexpr Rgba rgb_bits = 0x00FFFFFF;
constexpr Rgba unknown_grey = 0xFF9A9A9A;

// The colour keeps its alpha.
Rgba tinted(Rgba colour, Rgba rgb, std::uint32_t share) { return mixed(colour, (colour & solid_alpha) | rgb, share); }

bool is_darker_than(Rgba colour, std::uint32_t channel) {
  return std::max({colour >> 16U & 255U, colour >> 8U & 255U, colour & 255U}) < channel && brightness(colour) < 64 &&
         is_solid(colour);
}
constexpr std::uint32_t nearly_black = 64;
constexpr std::uint32_t dark = 120;

std::uint32_t unsigned_number(std::string_view word, int base, std::uint32_t otherwise) {
  if (word.starts_with('#')) word.remove_prefix(1);
  if (word.starts_with("0x") || word.starts_with("0X")) word.remove_prefix(2);
  std::from_chars(word.data(), word.data() + word.size(), otherwise, base);
  return otherwise;
}

}  // namespace

int brightness(Rgba colour) {
  return static_cast<int>(((colour >> 16U & 255U) * 77 + (colour >> 8U & 255U) * 150 + (colour & 255U) * 29) >> 8U);
}

ColourTable colour_table(std::string_view lines) {
  ColourTable table;
  for (std::string_view line : lines_of(lines)) {
    const std::optional<ldraw::Colour> code = ldraw::parse_colour(ldraw::defined_code(line));
    if (!code) continue;
    Rgba rgb = unknown_grey;
    std::uint32_t alpha = 255;
    // The name is passed over. A MATERIAL has a VALUE and an ALPHA of its own, for its specks.
    for (int word = 0; word < 3; ++word) ldraw::take_word(line);
    for (std::string word; !line.empty() && word != "material";) {
      word = to_lower(ldraw::take_word(line));
      if (word == "value") rgb = unsigned_number(ldraw::take_word(line), 16, rgb);
      if (word == "alpha") alpha = std::min(unsigned_number(ldraw::take_word(line), 10, alpha), alpha);
    }
    table[*code] = alpha << 24U | (rgb & rgb_bits);
  }
  return table;
}

Rgba colour_of(ldraw::Colour code, const ColourTable& own) {
  if (const auto found = own.find(code); found != own.end()) return found->second;
  if (code >= ldraw::first_direct_colour && code <= ldraw::last_direct_colour)
    return (parts::is_see_through(code) ? half_alpha : solid_alpha) | (static_cast<Rgba>(code) & rgb_bits);
  const parts::ColourFacts* const facts = parts::is_material(code) ? parts::find_colour(code) : nullptr;
  return facts == nullptr ? unknown_grey : static_cast<Rgba>(facts->alpha) << 24U | static_cast<Rgba>(facts->rgb);
}

Rgba faded(Rgba colour) { return tinted(colour, 0xFFFFFF, 150); }

Paint face_paint(Rgba colour) {
  if (is_darker_than(colour, nearly_black)) return {tinted(colour, 0, 110), tinted(colour, 0xFFFFFF, 22)};
  // Clear plastic is nearly white, and would vanish on the page.
  if (!is_solid(colour) && brightness(colour) > 235) colour = tinted(colour, 0xA8C4D8, 96);
  // White must stay white in the shade.
  return {tinted(colour, 0, static_cast<std::uint32_t>(std::clamp(214 - brightness(colour) * 3 / 5, 72, 104))), colour};
}

Paint edge_paint(Rgba colour, std::uint32_t strength, bool must_be_clear) {
  Rgba line = is_darker_than(colour, must_be_clear ? dark : nearly_black)
                  ? tinted(colour, 0xFFFFFF, 105)
                  : tinted(colour, 0, static_cast<std::uint32_t>(std::clamp(300 - brightness(colour) / 2, 222, 256)));
  if (!is_solid(colour)) line = mixed(colour, solid_alpha, 150);
  line = mixed(face_paint(colour).in(full_light * 3 / 4), line, strength);
  return {line, line};
}

}  // namespace llang::draw
