#pragma once

#include <compare>
#include <span>
#include <vector>

namespace llang::statics {

// A place seen from above, in studs.
struct Point {
  double x = 0;
  double z = 0;

  friend Point operator+(Point one, Point other) { return {one.x + other.x, one.z + other.z}; }
  friend Point operator-(Point one, Point other) { return {one.x - other.x, one.z - other.z}; }
  friend Point operator*(Point point, double factor) { return {point.x * factor, point.z * factor}; }
  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 for a pointer
  friend auto operator<=>(const Point&, const Point&) = default;
};

inline double dot(Point one, Point other) { return one.x * other.x + one.z * other.z; }

// Its corners, each once, turning from x towards z. Points in a line give the two ends.
std::vector<Point> convex_hull(std::vector<Point> points);

// Of a hull as convex_hull gives it. A point on its edge, or no further outside an edge than the slack, is in it.
bool is_in_hull(std::span<const Point> hull, Point point, double slack = 1e-7);

// The point of its edge that is nearest. It must have a corner.
Point nearest_on_hull(std::span<const Point> hull, Point point);

}  // namespace llang::statics
