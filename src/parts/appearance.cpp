#include "parts/appearance.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <unordered_map>
#include <utility>
#include <vector>

#include "base/portable_math.hpp"
#include "parts/colours.hpp"

namespace llang::parts {
namespace {

// How much light a channel of sRGB stands for, from 0 to 1.
double light_of(std::int32_t channel) {
  const double value = (channel & 255) / 255.0;
  return value <= 0.04045 ? value / 12.92 : portable::pow((value + 0.055) / 1.055, 2.4);
}

double squared(double number) { return number * number; }

// No plastic is as strong as a screen's pure colours, and by looks alone pure yellow would be Bright Light Yellow. So
// the brick that goes by the name of a pure colour stands for that as well.
constexpr std::array<ColourChoice, 9> pure_colours{{{0, 0x000000},
                                                    {4, 0xFF0000},
                                                    {25, 0xFF8000},
                                                    {14, 0xFFFF00},
                                                    {27, 0x80FF00},
                                                    {10, 0x00FF00},
                                                    {322, 0x00FFFF},
                                                    {1, 0x0000FF},
                                                    {5, 0xFF00FF}}};
// So that a choice that is that very pure colour still comes first.
constexpr double distance_of_standing_for = 0.02;

// Strengths of colour. The first leaves room for the tint of a black-and-white photograph, and LDraw's Black is just
// below the second.
constexpr double surely_grey = 0.012;
constexpr double surely_coloured = 0.03;
// No grey is this far from the nearest of Black, White and the two bluish greys.
constexpr double distance_of_colouring_a_grey = 0.16;

// An appearance takes six powers to work out, and a mosaic asks for the same few for each of its studs.
Appearance appearance_of_choice(std::int32_t rgb) {
  static const auto known = [] {
    std::unordered_map<std::int32_t, Appearance> all;
    for (const ColourFacts& colour : all_colours()) all.try_emplace(colour.rgb, colour.rgb);
    for (const ColourChoice& pure : pure_colours) all.try_emplace(pure.rgb, pure.rgb);
    return all;
  }();
  const auto found = known.find(rgb);
  return found != known.end() ? found->second : Appearance(rgb);
}

double unlikeness(const Appearance& wanted, const ColourChoice& choice) {
  const Appearance own = appearance_of_choice(choice.rgb);
  double least = wanted.distance_squared(own);
  for (const ColourChoice& pure : pure_colours) {
    if (pure.code != choice.code || find_colour(pure.code)->rgb != choice.rgb) continue;
    least =
        std::min(least, wanted.distance_squared(appearance_of_choice(pure.rgb)) + squared(distance_of_standing_for));
  }
  if (own.strength < surely_coloured) return least;
  const double greyness = std::clamp((surely_coloured - wanted.strength) / (surely_coloured - surely_grey), 0.0, 1.0);
  return least + squared(greyness * distance_of_colouring_a_grey);
}

}  // namespace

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
  strength = std::sqrt(squared(red_green) + squared(yellow_blue));
}

// There are so few colours to choose from that lightness alone would often decide: a grey would turn sand green, and a
// pale yellow lime. So a difference in strength of colour counts double, and one in hue threefold.
double Appearance::distance_squared(const Appearance& other) const {
  const double in_strength = squared(strength - other.strength);
  const double in_hue = squared(red_green - other.red_green) + squared(yellow_blue - other.yellow_blue) - in_strength;
  return squared(lightness - other.lightness) + squared(2) * in_strength + squared(3) * in_hue;
}

ldraw::Colour nearest_colour(std::int32_t rgb, std::span<const ColourChoice> choices) {
  const Appearance wanted(rgb);
  std::pair<double, ldraw::Colour> best{INFINITY, 0};
  for (const ColourChoice& choice : choices) {
    if (const double distance = unlikeness(wanted, choice); distance < best.first) best = {distance, choice.code};
  }
  return best.second;
}

ldraw::Colour nearest_common_colour(std::int32_t rgb) {
  static const auto common = [] {
    std::vector<ColourChoice> choices;
    for (const ColourFacts& colour : all_colours()) {
      if (colour.is_common) choices.push_back({colour.code, colour.rgb});
    }
    return choices;
  }();
  return nearest_colour(rgb, common);
}

// The table has no column for the finish, but LDraw's names tell it.
bool has_special_finish(const ColourFacts& colour) {
  constexpr std::array finishes{"Chrome", "Copper", "Glitter", "Glow",   "Gold",   "Metallic",
                                "Milky",  "Opal",   "Pearl",   "Silver", "Speckle"};
  return std::ranges::any_of(finishes, [&](const char* word) { return colour.name.find(word) != std::string::npos; });
}

bool is_solid_colour(ldraw::Colour colour) {
  const ColourFacts* const facts = find_colour(colour);
  return facts != nullptr && !is_see_through(colour) && !has_special_finish(*facts);
}

}  // namespace llang::parts
