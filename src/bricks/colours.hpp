#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "ldraw/placement.hpp"

// LDraw's colours, from partmaps/colours.txt.
namespace llang::bricks {

struct ColourFacts {
  ldraw::Colour code = 0;
  std::string name;  // "Light Bluish Grey"
  std::int32_t rgb = 0;
  int alpha = 255;
  std::optional<int> bricklink;
  std::optional<int> rebrickable;
};

// Null for a direct colour, and for a code that LDraw does not define.
const ColourFacts* find_colour(ldraw::Colour code);
// By LDraw's name or BrickLink's, in any case, with spaces, hyphens or underscores, and with grey or gray.
const ColourFacts* find_colour(std::string_view name);
// The name that this one is most likely a misspelling of.
std::optional<std::string> suggest_colour(std::string_view name);

// Whether a viewer can draw it without being told more: one of LDraw's codes, or a direct colour.
bool is_defined_colour(ldraw::Colour colour);
bool is_see_through(ldraw::Colour colour);
// "Red", "#12AB34", "colour 999"
std::string colour_name(ldraw::Colour colour);

// The codes and names in a model's "0 !COLOUR" lines.
std::map<ldraw::Colour, std::string> colours_defined_by(std::string_view lines);

// A colour as the eye sees it: the distance between two says how different they look.
struct Appearance {
  explicit Appearance(std::int32_t rgb);
  [[nodiscard]] double distance_squared(const Appearance& other) const;

  double lightness;
  double red_green;
  double yellow_blue;
};

// The one that looks most like it, of the solid colours that plain bricks are commonly sold in.
ldraw::Colour nearest_common_colour(std::int32_t rgb);

}  // namespace llang::bricks
