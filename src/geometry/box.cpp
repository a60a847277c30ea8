#include "geometry/box.hpp"

namespace llang::geometry {

Box Box::placed(const Placement& placement) const {
  if (is_empty()) return {};
  if (placement.rotation == ldraw::upright) return {least + placement.position, most + placement.position};
  Box box = around(placement.position);
  for (std::size_t row = 0; row < 3; ++row) {
    for (std::size_t axis = 0; axis < 3; ++axis) {
      const double factor = placement.rotation[3 * row + axis];
      box.least[row] += std::min(factor * least[axis], factor * most[axis]);
      box.most[row] += std::max(factor * least[axis], factor * most[axis]);
    }
  }
  return box;
}

}  // namespace llang::geometry
