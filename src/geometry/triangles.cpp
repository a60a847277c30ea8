#include "geometry/triangles.hpp"

#include <algorithm>

namespace llang::geometry {
namespace {

constexpr std::size_t after(std::size_t corner) { return (corner + 1) % 3; }

// The point of the line from `start` to `end` that is nearest to the origin.
Vector nearest_on_segment(const Vector& start, const Vector& end) {
  const Vector along = end - start;
  const double square = dot(along, along);
  return square == 0 ? start : start + std::clamp(-dot(start, along) / square, 0.0, 1.0) * along;
}

// A triangle, from which each of five planes may have cut a corner.
struct Polygon {
  std::array<Vector, 8> corners;
  std::size_t count = 0;

  // Keeps what is no further in that direction than the limit.
  void clip(const Vector& direction, double limit) {
    const Polygon whole = *this;
    count = 0;
    const auto add = [this](const Vector& corner) {
      if (count < corners.size()) corners[count++] = corner;
    };
    for (std::size_t index = 0; index < whole.count; ++index) {
      const Vector& from = whole.corners[index];
      const Vector& to = whole.corners[(index + 1) % whole.count];
      const double from_beyond = dot(from, direction) - limit;
      const double to_beyond = dot(to, direction) - limit;
      if (from_beyond <= 0) add(from);
      if (from_beyond * to_beyond < 0) add(from + from_beyond / (from_beyond - to_beyond) * (to - from));
    }
  }
};

bool are_apart_along(const Vector& axis, const Corners& one, const Corners& other, double gap) {
  const auto span = [&](const Corners& corners) {
    return std::minmax({dot(corners[0], axis), dot(corners[1], axis), dot(corners[2], axis)});
  };
  const auto [least, most] = span(one);
  const auto [other_least, other_most] = span(other);
  const double apart = std::max(least - other_most, other_least - most);
  return apart > 1e-9 && apart * apart > gap * gap * dot(axis, axis);
}

}  // namespace

Box box_around(const Corners& triangle) {
  Box box = Box::around(triangle[0]);
  box.add(triangle[1]);
  box.add(triangle[2]);
  return box;
}

Corners placed(const Placement& placement, const Corners& triangle) {
  return {placed(placement, triangle[0]), placed(placement, triangle[1]), placed(placement, triangle[2])};
}

Vector area_vector(const Corners& triangle) {
  return 0.5 * cross(triangle[1] - triangle[0], triangle[2] - triangle[0]);
}

double distance(const Corners& triangle, const Vector& normal, const Vector& point) {
  double to_edge = Box::endless;
  for (std::size_t corner = 0; corner < 3; ++corner) {
    const Vector start = triangle[corner] - point;
    const Vector end = triangle[after(corner)] - point;
    const bool is_beyond_edge = dot(cross(start, end), normal) < 0;
    if (is_beyond_edge) to_edge = std::min(to_edge, length(nearest_on_segment(start, end)));
  }
  return to_edge < Box::endless ? to_edge : std::abs(dot(point - triangle[0], normal));
}

// Möller and Trumbore's method.
std::optional<double> distance_along(const Corners& triangle, const Vector& start, const Vector& direction) {
  constexpr double slack = 1e-7;  // so that no ray slips between two triangles
  const Vector side = triangle[1] - triangle[0];
  const Vector other_side = triangle[2] - triangle[0];
  const Vector across = cross(direction, other_side);
  const double volume = dot(side, across);
  if (std::abs(volume) < 1e-12) return std::nullopt;
  const Vector from_corner = start - triangle[0];
  const double u = dot(from_corner, across) / volume;
  if (u < -slack || u > 1 + slack) return std::nullopt;
  const Vector upright = cross(from_corner, side);
  const double v = dot(direction, upright) / volume;
  const double far = dot(other_side, upright) / volume;
  return v < -slack || u + v > 1 + slack || far < 0 ? std::nullopt : std::optional(far);
}

std::optional<Vector> nearest_in_plane(const Corners& triangle, const Vector& centre, const Vector& axis) {
  std::array<Vector, 2> cut{};
  std::size_t ends = 0;
  for (std::size_t corner = 0; corner < 3; ++corner) {
    const Vector from = triangle[corner] - centre;
    const Vector to = triangle[after(corner)] - centre;
    const double from_height = dot(from, axis);
    const double to_height = dot(to, axis);
    // Going round, the side changes twice or not at all.
    if ((from_height > 0) != (to_height > 0))
      cut[ends++] = from + from_height / (from_height - to_height) * (to - from);
  }
  return ends == 0 ? std::nullopt : std::optional(nearest_on_segment(cut[0], cut[1]));
}

double area_covered(const Corners& triangle, const Vector& normal, const Corners& other, double gap) {
  Polygon cover{{other[0], other[1], other[2]}, 3};
  const double height = dot(triangle[0], normal);
  cover.clip(normal, height + gap);
  cover.clip(-1 * normal, gap - height);
  for (std::size_t corner = 0; corner < 3 && cover.count > 2; ++corner) {
    const Vector outward = cross(triangle[after(corner)] - triangle[corner], normal);
    cover.clip(outward, dot(triangle[corner], outward));
  }
  double area = 0;
  for (std::size_t corner = 2; corner < cover.count; ++corner)
    area += dot(area_vector({cover.corners[0], cover.corners[corner - 1], cover.corners[corner]}), normal);
  return std::abs(area);
}

// By separating axes.
bool are_within(const Corners& one, const Corners& other, double gap) {
  const auto is_apart = [&](const Vector& axis) { return are_apart_along(axis, one, other, gap); };
  const Vector normal = area_vector(one);
  const Vector other_normal = area_vector(other);
  if (is_apart(normal) || is_apart(other_normal)) return false;
  for (std::size_t corner = 0; corner < 3; ++corner) {
    const Vector edge = one[after(corner)] - one[corner];
    if (is_apart(cross(edge, normal)) || is_apart(cross(other[after(corner)] - other[corner], other_normal)))
      return false;
    for (std::size_t other_corner = 0; other_corner < 3; ++other_corner) {
      if (is_apart(cross(edge, other[after(other_corner)] - other[other_corner])) ||
          is_apart(one[corner] - other[other_corner]))
        return false;
    }
  }
  return true;
}

}  // namespace llang::geometry
