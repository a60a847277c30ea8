#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <vector>

#include "draw/shape.hpp"

namespace llang::draw {

// Of samples. Its right and its bottom lie just outside it.
struct Area {
  int left = 0;
  int top = 0;
  int right = 0;
  int bottom = 0;

  [[nodiscard]] bool is_empty() const { return left >= right || top >= bottom; }
  [[nodiscard]] std::size_t size() const {
    return is_empty() ? 0 : static_cast<std::size_t>(right - left) * static_cast<std::size_t>(bottom - top);
  }
  [[nodiscard]] Area moved(int x, int y) const { return {left + x, top + y, right + x, bottom + y}; }
  [[nodiscard]] Area within(const Area& other) const {
    return {std::max(left, other.left), std::max(top, other.top), std::min(right, other.right),
            std::min(bottom, other.bottom)};
  }
  [[nodiscard]] Area joined(const Area& other) const {
    if (is_empty()) return other;
    return {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
            std::max(bottom, other.bottom)};
  }
};

// What a sample shows: an ink, or the number of a paint, and beneath that the bits of a shade.
using Mark = std::uint32_t;

// The nearest surface at each sample of an area.
struct Layer {
  static constexpr float nothing = std::numeric_limits<float>::infinity();
  static constexpr std::size_t padding = 3;  // samples are taken four at a time, also at the end

  void clear(const Area& new_area) {
    area = new_area;
    const std::size_t size = area.is_empty() ? 0 : area.size() + padding;
    depths.assign(size, nothing);
    marks.assign(size, 0);
  }
  [[nodiscard]] std::size_t at(int x, int y) const {
    return static_cast<std::size_t>(y - area.top) * static_cast<std::size_t>(area.right - area.left) +
           static_cast<std::size_t>(x - area.left);
  }

  Area area;
  std::vector<float> depths;
  std::vector<Mark> marks;
};

// Where a part's paints start among those of the picture: it adds one of these to each mark.
struct Coat {
  Mark own = 0;
  Mark fixed = 0;

  [[nodiscard]] Mark applied(Mark mark) const { return mark + (mark < first_fixed_ink << shade_bits ? own : fixed); }
};

}  // namespace llang::draw
