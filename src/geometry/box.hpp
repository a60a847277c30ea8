#pragma once

#include <algorithm>
#include <limits>

#include "geometry/vectors.hpp"

namespace llang::geometry {

// In LDraw units and along LDraw's axes, so its bottom is most[1]. It starts empty.
struct Box {
  static constexpr double endless = std::numeric_limits<double>::infinity();

  Vector least{endless, endless, endless};
  Vector most{-endless, -endless, -endless};

  static Box around(const Vector& point) { return {point, point}; }

  [[nodiscard]] bool is_empty() const { return least[0] > most[0] || least[1] > most[1] || least[2] > most[2]; }
  [[nodiscard]] double extent(std::size_t axis) const { return most[axis] - least[axis]; }
  [[nodiscard]] Vector middle() const { return 0.5 * (least + most); }
  [[nodiscard]] bool meets(const Box& other) const {
    return least[0] <= other.most[0] && most[0] >= other.least[0] && least[1] <= other.most[1] &&
           most[1] >= other.least[1] && least[2] <= other.most[2] && most[2] >= other.least[2];
  }
  [[nodiscard]] bool holds(const Vector& point) const { return meets(around(point)); }
  [[nodiscard]] bool encloses(const Box& other) const { return holds(other.least) && holds(other.most); }
  [[nodiscard]] Box grown(double margin) const {
    return {least - Vector{margin, margin, margin}, most + Vector{margin, margin, margin}};
  }
  // The box around this one, once it is turned and moved.
  [[nodiscard]] Box placed(const Placement& placement) const;

  void add(const Vector& point) { add(around(point)); }
  void add(const Box& other) {
    for (std::size_t axis = 0; axis < 3; ++axis) {
      least[axis] = std::min(least[axis], other.least[axis]);
      most[axis] = std::max(most[axis], other.most[axis]);
    }
  }
};

}  // namespace llang::geometry
