#pragma once

#include <cstdint>
#include <span>

#include "ldraw/placement.hpp"
#include "parts/colours.hpp"

namespace llang::parts {

// A colour as the eye sees it: the distance between two says how different they look.
struct Appearance {
  explicit Appearance(std::int32_t rgb);
  [[nodiscard]] double distance_squared(const Appearance& other) const;

  double lightness;
  double red_green;
  double yellow_blue;
  double strength;  // 0 for a grey
};

struct ColourChoice {
  ldraw::Colour code = 0;
  std::int32_t rgb = 0;
};

// The code of the one that a builder would pick for it. There must be a choice.
ldraw::Colour nearest_colour(std::int32_t rgb, std::span<const ColourChoice> choices);

// The same, of the solid colours that plain bricks are commonly sold in.
ldraw::Colour nearest_common_colour(std::int32_t rgb);

// Pearl, chrome, glitter and the like.
bool has_special_finish(const ColourFacts& colour);
// One of LDraw's colours that has no such finish and is not see-through.
bool is_solid_colour(ldraw::Colour colour);

}  // namespace llang::parts
