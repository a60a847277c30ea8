#pragma once

#include <cstdint>
#include <span>

#include "draw/render.hpp"

namespace llang::draw {

// Draws an orange line around some of a picture. `covers` has how much of each pixel that is, of `whole`.
void add_outline(Image& image, std::span<const std::uint16_t> covers, std::uint32_t whole);

}  // namespace llang::draw
