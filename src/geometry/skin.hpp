#pragma once

#include <cstdint>
#include <vector>

#include "geometry/solid.hpp"

namespace llang::geometry {

// Points that lie evenly just under a part's surface. Two parts overlap if enough of these lie within both. That is a
// test of depth, so parts that only touch pass it, and a doubled part, of which no two triangles cross, does not.
class Skin {
 public:
  // The solid is oriented, and must outlive it.
  Skin(Effort& effort, const Solid& solid);

  // How much of the surface is sunk in the other part, which stands at `other_here`. It stops counting at `enough`.
  double area_sunk(Effort& effort, const Solid& other, const Placement& other_here, double enough);

 private:
  // Where a part is thin, or has a face within it, a point under the surface is not in the plastic.
  enum class InPlastic : std::uint8_t { Unknown, Yes, No };

  const Solid* solid_;
  double area_of_a_point_ = 0;
  std::vector<Vector> points_;
  std::vector<InPlastic> in_plastic_;
  BoxTree tree_;
};

}  // namespace llang::geometry
