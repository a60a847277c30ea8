#include "parts/box.hpp"

#include <algorithm>
#include <cmath>

#include "base/limits.hpp"

namespace llang::parts {

bool Box::meets(const Box& other) const {
  for (std::size_t axis = 0; axis < 3; ++axis) {
    if (least[axis] > other.most[axis] || most[axis] < other.least[axis]) return false;
  }
  return true;
}

Box Box::grown(double margin) const {
  return {{least[0] - margin, least[1] - margin, least[2] - margin},
          {most[0] + margin, most[1] + margin, most[2] + margin}};
}

Box Box::placed(const ldraw::Placement& placement) const {
  if (is_empty()) return {};
  Box box{placement.position, placement.position};
  for (std::size_t row = 0; row < 3; ++row) {
    for (std::size_t axis = 0; axis < 3; ++axis) {
      const double factor = placement.rotation[3 * row + axis];
      box.least[row] += std::min(factor * least[axis], factor * most[axis]);
      box.most[row] += std::max(factor * least[axis], factor * most[axis]);
    }
  }
  return box;
}

ldraw::Vector Box::size_on_grid() const {
  if (is_empty()) return {};
  // Editors round the numbers of a turn, which makes a part a hair larger.
  const auto steps = [this](std::size_t axis, int step) {
    return std::clamp(std::ceil((extent(axis) - 0.5) / step), 0.0, limits::coordinate);
  };
  return {steps(0, stud_width), steps(1, plate_height), steps(2, stud_width)};
}

void Box::add(const ldraw::Vector& point) { add(Box{point, point}); }

void Box::add(const Box& other) {
  for (std::size_t axis = 0; axis < 3; ++axis) {
    least[axis] = std::min(least[axis], other.least[axis]);
    most[axis] = std::max(most[axis], other.most[axis]);
  }
}

Box box_of(const RegularPart& part) {
  const auto point = [](double x, double y, double z) { return ldraw::Vector{x, y, z}; };
  return {point(part.left, part.bottom - plate_height * part.plates, part.front),
          point(part.left + stud_width * part.along_x, part.bottom, part.front + stud_width * part.along_z)};
}

}  // namespace llang::parts
