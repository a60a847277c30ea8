#include "bricks/colours.hpp"

#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <vector>

#include "base/format.hpp"
#include "base/lines.hpp"
#include "base/portable_math.hpp"
#include "base/suggest.hpp"
#include "base/unicode.hpp"
#include "bricks/tables.hpp"
#include "ldraw/line.hpp"

namespace llang::bricks {
namespace {

// 0x2RRGGBB is solid and 0x3RRGGBB see-through. The rest are mixtures of two colours, from early LDraw.
constexpr ldraw::Colour first_clear_direct_colour = 0x3000000;
constexpr ldraw::Colour first_mixed_colour = 0x4000000;
constexpr ldraw::Colour last_mixed_colour = 0x7FFFFFF;

constexpr ldraw::Colour last_of_the_unbroken_codes = 47;

struct ColourTable {
  std::vector<ColourFacts> colours;  // by code
  std::unordered_map<std::string, std::size_t> by_name;
  std::vector<std::string> names;  // as they are looked up
  std::vector<std::pair<ldraw::Colour, Appearance>> common;
};

// "Light_Bluish_Gray" gives "light bluish grey".
std::string colour_key(std::string_view name) {
  std::string spaced = to_lower(name);
  std::ranges::replace_if(
      spaced, [](char letter) { return letter == '_' || letter == '-'; }, ' ');
  std::string key;
  for (std::string_view rest = trimmed(spaced); !rest.empty();) {
    const std::string_view word = ldraw::take_word(rest);
    key.append(key.empty() ? "" : " ").append(word == "gray" ? "grey" : word);
  }
  return key;
}

std::optional<int> take_shop_number(std::string_view& row) {
  const bool is_known = !row.starts_with('-');
  const int number = take_integer(row);
  return is_known ? std::optional(number) : std::nullopt;
}

ColourTable read_colours() {
  ColourTable table;
  for (std::string_view row : rows_of(Table::Colours)) {
    ColourFacts colour{.code = take_integer(row),
                       .rgb = take_integer(row, 16),
                       .alpha = take_integer(row),
                       .bricklink = take_shop_number(row),
                       .rebrickable = take_shop_number(row)};
    if (ldraw::take_word(row) == "*") table.common.emplace_back(colour.code, Appearance(colour.rgb));
    colour.name = row.substr(0, row.find(' '));
    std::ranges::replace(colour.name, '_', ' ');
    while (!row.empty()) {
      table.names.push_back(colour_key(ldraw::take_word(row)));
      table.by_name.emplace(table.names.back(), table.colours.size());
    }
    table.colours.push_back(std::move(colour));
  }
  return table;
}

const ColourTable& colour_table() {
  static const ColourTable table = read_colours();
  return table;
}

// How much light a channel of sRGB stands for, from 0 to 1.
double light_of(std::int32_t channel) {
  const double value = (channel & 255) / 255.0;
  return value <= 0.04045 ? value / 12.92 : portable::pow((value + 0.055) / 1.055, 2.4);
}

}  // namespace

const ColourFacts* find_colour(ldraw::Colour code) {
  const std::vector<ColourFacts>& colours = colour_table().colours;
  const auto found = std::ranges::lower_bound(colours, code, {}, &ColourFacts::code);
  return found != colours.end() && found->code == code ? &*found : nullptr;
}

const ColourFacts* find_colour(std::string_view name) {
  const ColourTable& table = colour_table();
  const auto found = table.by_name.find(colour_key(name));
  return found == table.by_name.end() ? nullptr : &table.colours[found->second];
}

std::optional<std::string> suggest_colour(std::string_view name) {
  const std::string key = colour_key(name);
  const std::vector<std::string>& names = colour_table().names;
  // Every grey, say, is called light or dark. Today's grey is the bluish one.
  for (const char* const start : {"light bluish ", "medium ", "dark ", "bright ", "pearl ", "metallic ", "trans "}) {
    if (colour_table().by_name.contains(start + key)) return start + key;
  }
  return nearest(key, names);
}

bool is_defined_colour(ldraw::Colour colour) {
  // Most models need no more than these, and are spared the table.
  if (colour >= 0 && colour <= last_of_the_unbroken_codes) return true;
  return (colour >= ldraw::first_direct_colour && colour <= last_mixed_colour) || find_colour(colour) != nullptr;
}

bool is_see_through(ldraw::Colour colour) {
  const ColourFacts* const facts = find_colour(colour);
  return facts == nullptr ? colour >= first_clear_direct_colour && colour < first_mixed_colour : facts->alpha < 255;
}

std::string colour_name(ldraw::Colour colour) {
  if (const ColourFacts* const facts = find_colour(colour)) return facts->name;
  if (colour < ldraw::first_direct_colour || colour >= first_mixed_colour) return format("colour {}", colour);
  return format("{}#{:06X}", is_see_through(colour) ? "Trans " : "", colour & 0xFFFFFF);
}

std::map<ldraw::Colour, std::string> colours_defined_by(std::string_view lines) {
  std::map<ldraw::Colour, std::string> names;
  for (std::string_view line : lines_of(lines)) {
    const std::optional<ldraw::Colour> code = ldraw::parse_colour(ldraw::defined_code(line));
    ldraw::take_word(line);
    ldraw::take_word(line);
    if (code) names.emplace(*code, ldraw::take_word(line));
  }
  return names;
}

// The Oklab colour space.
Appearance::Appearance(std::int32_t rgb) {
  const double red = light_of(rgb >> 16);
  const double green = light_of(rgb >> 8);
  const double blue = light_of(rgb);
  const double long_waves = portable::pow(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue, 1.0 / 3);
  const double medium_waves = portable::pow(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue, 1.0 / 3);
  const double short_waves = portable::pow(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue, 1.0 / 3);
  lightness = 0.2104542553 * long_waves + 0.7936177850 * medium_waves - 0.0040720468 * short_waves;
  red_green = 1.9779984951 * long_waves - 2.4285922050 * medium_waves + 0.4505937099 * short_waves;
  yellow_blue = 0.0259040371 * long_waves + 0.7827717662 * medium_waves - 0.8086757660 * short_waves;
}

// There are so few colours to choose from that lightness alone would often decide: a grey would turn sand green, and a
// pale yellow lime. So a difference in strength of colour counts double, and one in hue threefold.
double Appearance::distance_squared(const Appearance& other) const {
  const auto squared = [](double difference) { return difference * difference; };
  const auto strength = [&](const Appearance& one) {
    return std::sqrt(squared(one.red_green) + squared(one.yellow_blue));
  };
  const double in_strength = squared(strength(*this) - strength(other));
  const double in_hue = squared(red_green - other.red_green) + squared(yellow_blue - other.yellow_blue) - in_strength;
  return squared(lightness - other.lightness) + squared(2) * in_strength + squared(3) * in_hue;
}

ldraw::Colour nearest_common_colour(std::int32_t rgb) {
  const Appearance wanted(rgb);
  const auto distance = [&](const auto& entry) { return wanted.distance_squared(entry.second); };
  return std::ranges::min_element(colour_table().common, {}, distance)->first;
}

}  // namespace llang::bricks
