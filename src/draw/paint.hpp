#pragma once

#include <cstdint>
#include <map>
#include <string_view>

#include "ldraw/placement.hpp"

// The colours of a picture: which a code stands for, and how it looks in the light and along an edge.
namespace llang::draw {

// 0xAARRGGBB, where an alpha of 255 is solid.
using Rgba = std::uint32_t;

inline bool is_solid(Rgba colour) { return colour >> 24U == 255; }
// That many 256ths of the way from one to the other.
inline Rgba mixed(Rgba from, Rgba to, std::uint32_t share) {
  constexpr std::uint32_t pair = 0x00FF00FF;
  const auto mix = [&](std::uint32_t one, std::uint32_t other) {
    return ((one & pair) * (256 - share) + (other & pair) * share + 0x00800080) >> 8U & pair;
  };
  return mix(from, to) | mix(from >> 8U, to >> 8U) << 8U;
}
// From 0 to 255.
int brightness(Rgba colour);

// What the "0 !COLOUR" lines among these define.
using ColourTable = std::map<ldraw::Colour, Rgba>;
ColourTable colour_table(std::string_view lines);
// As the table has it, or else LDraw. A code that neither knows is grey.
Rgba colour_of(ldraw::Colour code, const ColourTable& own);

inline constexpr unsigned shade_bits = 7;
inline constexpr std::uint32_t full_light = (1U << shade_bits) - 1;

// A surface, from its darkest shade to full light.
struct Paint {
  Rgba darkest = 0;
  Rgba lightest = 0;

  [[nodiscard]] Rgba in(std::uint32_t shade) const { return mixed(darkest, lightest, shade * 2 + (shade >> 6U) * 2); }
};

// Pale, as a part of an earlier step is.
Rgba faded(Rgba colour);

Paint face_paint(Rgba colour);
// Of the lines around such a face. With less than full strength, in 256ths, they lean to the face's own colour. They
// are dark, but on black, and if need be on any dark colour.
Paint edge_paint(Rgba colour, std::uint32_t strength, bool must_be_clear);

}  // namespace llang::draw
