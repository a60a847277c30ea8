#include "pdf/image.hpp"

#include <utility>

#include "pdf/quantise.hpp"
#include "picture/deflate.hpp"
#include "picture/write_png.hpp"

namespace llang::pdf {

Image compress_image(int width, int height, std::span<const std::uint8_t> rgb) {
  picture::require_rgb(width, height, rgb);
  if (auto indexed = quantise(static_cast<std::size_t>(width), rgb)) {
    return {width, height, std::move(indexed->palette), picture::deflated(indexed->pixels, 6)};
  }
  return {width, height, {}, picture::deflated(rgb, 5)};
}

}  // namespace llang::pdf
