#pragma once

#include <cstdint>
#include <span>
#include <string>

namespace llang::picture {

// Throws std::invalid_argument unless there are from 1 to 2^28 pixels, and three bytes for each.
void require_rgb(int width, int height, std::span<const std::uint8_t> rgb);

// A PNG file of these pixels: 8-bit RGB, with rows from the top. The same pixels give the same bytes, on any thread.
std::string write_png(int width, int height, std::span<const std::uint8_t> rgb);

}  // namespace llang::picture
