#pragma once

#include <optional>

#include "geometry/mesh.hpp"

// Questions about one triangle or two. Each has some area, and every direction has the length 1.
namespace llang::geometry {

Box box_around(const Corners& triangle);
Corners placed(const Placement& placement, const Corners& triangle);
// At right angles to it, and as long as it has area.
Vector area_vector(const Corners& triangle);

double distance(const Corners& triangle, const Vector& normal, const Vector& point);
// How far the ray goes until it meets the triangle, from either side.
std::optional<double> distance_along(const Corners& triangle, const Vector& start, const Vector& direction);
// Cuts it with the plane through `centre` that stands at right angles to `axis`, and gives the way from the centre to
// the nearest point of that cut.
std::optional<Vector> nearest_in_plane(const Corners& triangle, const Vector& centre, const Vector& axis);

// The area of the triangle that the other covers, where it is within `gap` of it.
double area_covered(const Corners& triangle, const Vector& normal, const Corners& other, double gap);
// It errs towards true, and by less than the gap.
bool are_within(const Corners& one, const Corners& other, double gap);

}  // namespace llang::geometry
