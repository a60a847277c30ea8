#pragma once

#include <limits>

#include "ldraw/placement.hpp"
#include "parts/regular_parts.hpp"

namespace llang::parts {

// In LDraw units and along LDraw's axes, so its bottom is most[1]. It starts empty.
struct Box {
  static constexpr double endless = std::numeric_limits<double>::infinity();

  ldraw::Vector least{endless, endless, endless};
  ldraw::Vector most{-endless, -endless, -endless};

  [[nodiscard]] bool is_empty() const { return least[0] > most[0]; }
  [[nodiscard]] double extent(std::size_t axis) const { return most[axis] - least[axis]; }
  [[nodiscard]] bool meets(const Box& other) const;
  [[nodiscard]] Box grown(double margin) const;
  // The box around this one, once it is turned and moved.
  [[nodiscard]] Box placed(const ldraw::Placement& placement) const;
  // Its studs along x, its plates, and its studs along z, each rounded up.
  [[nodiscard]] ldraw::Vector size_on_grid() const;

  void add(const ldraw::Vector& point);
  void add(const Box& other);
};

// Without its studs.
Box box_of(const RegularPart& part);

}  // namespace llang::parts
