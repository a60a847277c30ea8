#pragma once

#include "inspect/scene/scene.hpp"

namespace llang::inspect {

// The table that a model stands on: the lowest level of its judged parts.
struct Ground {
  ldraw::Vector down = geometry::down;  // in the grid's axes
  double depth = 0;                     // how far it lies in that direction
  Indices parts;                        // those that come within less than a plate of it
};

Ground find_ground(Scene& scene);

// How far the part reaches in that direction. Its size must be known.
double depth_of(Scene& scene, std::uint32_t part, const ldraw::Vector& direction);
// The same of its bounds, which any part has.
double depth_of_bounds(const Scene& scene, std::uint32_t part, const ldraw::Vector& direction);

}  // namespace llang::inspect
