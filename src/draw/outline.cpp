#include "draw/outline.hpp"

#include <algorithm>

namespace llang::draw {

Outline::Outline(const Image& image, int samples)
    : width_(image.width), samples_(samples), pixels_(image.rgb.size() / 3) {}

bool Outline::is_seam(Mark one, Mark other) const {
  return one != other && is_in_a_group(other) &&
         std::ranges::upper_bound(firsts_, one) != std::ranges::upper_bound(firsts_, other);
}

void Outline::note(const Layer& layer) {
  const Area& area = layer.area;
  for (int y = area.top; y < area.bottom; ++y) {
    for (int x = area.left; x < area.right; ++x) {
      const Mark mark = layer.marks[layer.at(x, y)];
      if (!is_in_a_group(mark)) continue;
      Pixel& pixel = pixels_[at(x / samples_, y / samples_)];
      ++pixel.cover;
      const auto has_seam_to = [&](int right, int down) {
        return is_seam(mark, layer.marks[layer.at(std::clamp(x + right, area.left, area.right - 1),
                                                  std::clamp(y + down, area.top, area.bottom - 1))]);
      };
      if (has_seam_to(2, 0) || has_seam_to(-2, 0) || has_seam_to(0, 2) || has_seam_to(0, -2)) ++pixel.seam;
    }
  }
}

void Outline::note_see_through(int x, int y, Mark mark) {
  std::uint8_t& cover = pixels_[at(x / samples_, y / samples_)].cover;
  if (is_in_a_group(mark) && cover < samples_ * samples_) ++cover;
}

void Outline::draw_on(Image& image) const {
  constexpr std::array orange{0xFF, 0x7A, 0x00};
  constexpr int reach = 2;  // in pixels
  // Each pixel spreads its cover to those around it. What a pixel gains by that is outline.
  std::vector<std::uint8_t> spread(pixels_.size());
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < width_; ++x) {
      const std::uint8_t cover = pixels_[at(x, y)].cover;
      for (int row = std::max(0, y - reach); cover > 0 && row <= std::min(image.height - 1, y + reach); ++row) {
        const int sideways = std::abs(row - y) == reach ? reach - 1 : reach;
        for (int column = std::max(0, x - sideways); column <= std::min(width_ - 1, x + sideways); ++column)
          spread[at(column, row)] = std::max(spread[at(column, row)], cover);
      }
    }
  }
  const int whole = samples_ * samples_;
  for (std::size_t pixel = 0; pixel < pixels_.size(); ++pixel) {
    const int share = spread[pixel] - pixels_[pixel].cover + pixels_[pixel].seam;
    for (std::size_t channel = 0; share > 0 && channel < 3; ++channel) {
      std::uint8_t& value = image.rgb[3 * pixel + channel];
      value = static_cast<std::uint8_t>((value * (whole - share) + orange[channel] * share) / whole);
    }
  }
}

}  // namespace llang::draw
