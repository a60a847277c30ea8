#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

namespace llang::pdf {

struct Image {
  int width = 0;
  int height = 0;
  std::vector<std::uint32_t> palette;  // 0xRRGGBB
  std::string pixels;                  // deflated: a place in the palette for each, or RGB if that is empty
};

// From 8-bit RGB with rows from the top. A drawing gets a palette: see quantise.hpp. It can run on any thread.
Image compress_image(int width, int height, std::span<const std::uint8_t> rgb);

}  // namespace llang::pdf
