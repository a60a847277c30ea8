#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace llang::pdf {

struct IndexedPixels {
  std::vector<std::uint32_t> palette;  // at most 256 of 0xRRGGBB
  std::vector<std::uint8_t> pixels;
};

// Exact if there are no more than 256 colours. Otherwise the commonest flat colours are exact and the others are near,
// with no dither. Nothing if the difference would show.
std::optional<IndexedPixels> quantise(std::size_t width, std::span<const std::uint8_t> rgb);

}  // namespace llang::pdf
