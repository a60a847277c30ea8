#include "geometry/vectors.hpp"

namespace llang::geometry {

bool is_rigid(const Matrix& matrix, double slack) {
  for (std::size_t one = 0; one < 3; ++one) {
    for (std::size_t other = one; other < 3; ++other) {
      if (std::abs(dot(column(matrix, one), column(matrix, other)) - (one == other ? 1 : 0)) > slack) return false;
    }
  }
  return true;
}

Placement inverse(const Placement& placement) {
  const Matrix& matrix = placement.rotation;
  const double scale = 1 / determinant(matrix);
  Placement undone;
  for (std::size_t row = 0; row < 3; ++row) {
    const Vector entries = scale * cross(column(matrix, (row + 1) % 3), column(matrix, (row + 2) % 3));
    for (std::size_t axis = 0; axis < 3; ++axis) undone.rotation[3 * row + axis] = entries[axis];
    undone.position[row] = -dot(entries, placement.position);
  }
  return undone;
}

}  // namespace llang::geometry
