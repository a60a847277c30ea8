#pragma once

#include <array>
#include <cstdint>

namespace llang::ldraw {

// An LDraw colour code, or a direct colour 0x2RRGGBB.
using Colour = std::int32_t;
inline constexpr Colour white = 15;
inline constexpr Colour inherited_colour = 16;
inline constexpr Colour edge_colour = 24;
inline constexpr Colour first_direct_colour = 0x2000000;

// LDraw's own codes end near 30,000, and Studio's near 100,000.
inline constexpr Colour last_colour_code = 999'999;
inline constexpr Colour last_direct_colour = 0x3FFFFFF;  // 0x3RRGGBB is see-through

// Files hold others too, such as the dithered colours of old editors.
inline bool is_usual_colour(std::int64_t code) {
  return (code >= 0 && code <= last_colour_code) || (code >= first_direct_colour && code <= last_direct_colour);
}

inline Colour inherit(Colour own, Colour parent) { return own == inherited_colour ? parent : own; }

using Vector = std::array<double, 3>;
using Matrix = std::array<double, 9>;  // row by row
inline constexpr Matrix upright{1, 0, 0, 0, 1, 0, 0, 0, 1};

struct Placement {
  Vector position{};
  Matrix rotation = upright;

  bool operator==(const Placement&) const = default;
};

// Where a part ends up that stands at `inner` within something that stands at `outer`.
Placement operator*(const Placement& outer, const Placement& inner);
// Whether every number is finite and within limits::coordinate.
bool is_within_reach(const Placement& placement);

}  // namespace llang::ldraw
