#pragma once

#include <cmath>

#include "ldraw/placement.hpp"

// Arithmetic on points and directions, in LDraw's units and axes: up is -y.
namespace llang::geometry {

using ldraw::Matrix;
using ldraw::Placement;
using ldraw::Vector;

inline constexpr Vector down{0, 1, 0};

inline Vector operator+(const Vector& a, const Vector& b) { return {a[0] + b[0], a[1] + b[1], a[2] + b[2]}; }
inline Vector operator-(const Vector& a, const Vector& b) { return {a[0] - b[0], a[1] - b[1], a[2] - b[2]}; }
inline Vector operator*(double factor, const Vector& a) { return {factor * a[0], factor * a[1], factor * a[2]}; }
inline double dot(const Vector& a, const Vector& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }
inline Vector cross(const Vector& a, const Vector& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}
inline double length(const Vector& a) { return std::sqrt(dot(a, a)); }
inline Vector unit(const Vector& a) { return (1 / length(a)) * a; }

// Where the matrix takes that axis.
inline Vector column(const Matrix& matrix, std::size_t axis) {
  return {matrix[axis], matrix[3 + axis], matrix[6 + axis]};
}
// Negative if it mirrors.
inline double determinant(const Matrix& matrix) {
  return dot(column(matrix, 0), cross(column(matrix, 1), column(matrix, 2)));
}
inline Vector turned(const Matrix& m, const Vector& a) {
  return {m[0] * a[0] + m[1] * a[1] + m[2] * a[2], m[3] * a[0] + m[4] * a[1] + m[5] * a[2],
          m[6] * a[0] + m[7] * a[1] + m[8] * a[2]};
}
inline Vector placed(const Placement& placement, const Vector& point) {
  return turned(placement.rotation, point) + placement.position;
}

// Whether it only turns and mirrors, but for the rounding of editors.
bool is_rigid(const Matrix& matrix, double slack = 0.03);
// It undoes that rounding too, which the transpose would not. The determinant must not be 0.
Placement inverse(const Placement& placement);

}  // namespace llang::geometry
