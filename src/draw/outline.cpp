#include "draw/outline.hpp"

#include <algorithm>

namespace llang::draw {

void add_outline(Image& image, std::span<const std::uint16_t> covers, std::uint32_t whole) {
  constexpr std::array<std::uint32_t, 3> orange{0xFF, 0x7A, 0x00};
  constexpr int reach = 2;  // in pixels
  const auto at = [&](int x, int y) {
    return static_cast<std::size_t>(y) * static_cast<std::size_t>(image.width) + static_cast<std::size_t>(x);
  };
  // Each pixel spreads its cover to those around it. What a pixel gains by that is outline.
  std::vector<std::uint16_t> spread(covers.size());
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; ++x) {
      const std::uint16_t cover = covers[at(x, y)];
      for (int row = std::max(0, y - reach); cover > 0 && row <= std::min(image.height - 1, y + reach); ++row) {
        const int sideways = std::abs(row - y) == reach ? reach - 1 : reach;
        for (int column = std::max(0, x - sideways); column <= std::min(image.width - 1, x + sideways); ++column)
          spread[at(column, row)] = std::max(spread[at(column, row)], cover);
      }
    }
  }
  for (std::size_t pixel = 0; pixel < covers.size(); ++pixel) {
    const std::uint32_t share =
        std::min<std::uint32_t>(spread[pixel], whole) - std::min<std::uint32_t>(covers[pixel], whole);
    for (std::size_t channel = 0; share > 0 && channel < 3; ++channel) {
      std::uint8_t& value = image.rgb[3 * pixel + channel];
      value = static_cast<std::uint8_t>((value * (whole - share) + orange[channel] * share) / whole);
    }
  }
}

}  // namespace llang::draw
