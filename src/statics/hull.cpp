#include "statics/hull.hpp"

#include <algorithm>
#include <cmath>

namespace llang::statics {
namespace {

// Rounding must not make a corner of a point that lies on an edge.
constexpr double least_turn = 1e-9;

double cross(Point one, Point other) { return one.x * other.z - one.z * other.x; }

Point nearest_on_segment(Point from, Point to, Point point) {
  const Point edge = to - from;
  return from == to ? from : from + edge * std::clamp(dot(point - from, edge) / dot(edge, edge), 0.0, 1.0);
}

double distance_squared(Point one, Point other) { return dot(one - other, one - other); }

// Andrew's monotone chain: one side of the hull, from the first of the sorted points to just before the last.
void add_side(std::vector<Point>& hull, const std::vector<Point>& points) {
  const std::size_t start = hull.size();
  const auto turn_to = [&](Point point) { return cross(hull.back() - hull[hull.size() - 2], point - hull.back()); };
  for (const Point point : points) {
    while (hull.size() >= start + 2 && turn_to(point) <= 0) hull.pop_back();
    hull.push_back(point);
  }
  hull.pop_back();
}

}  // namespace

std::vector<Point> convex_hull(std::vector<Point> points) {
  std::sort(points.begin(), points.end());
  points.erase(std::unique(points.begin(), points.end()), points.end());
  if (points.size() < 3) return points;
  std::vector<Point> hull;
  add_side(hull, points);
  std::reverse(points.begin(), points.end());
  add_side(hull, points);
  for (std::size_t index = hull.size(); index-- > 0 && hull.size() > 2;) {
    const Point in = hull[index] - hull[(index + hull.size() - 1) % hull.size()];
    const Point out = hull[(index + 1) % hull.size()] - hull[index];
    if (cross(in, out) < least_turn && dot(in, out) >= 0) hull.erase(hull.begin() + static_cast<std::ptrdiff_t>(index));
  }
  return hull;
}

bool is_in_hull(std::span<const Point> hull, Point point, double slack) {
  if (hull.size() < 3)
    return !hull.empty() &&
           distance_squared(point, nearest_on_segment(hull.front(), hull.back(), point)) <= slack * slack;
  Point from = hull.back();
  for (const Point to : hull) {
    const Point edge = to - from;
    const bool is_inside = cross(edge, point - from) >= -slack * std::sqrt(dot(edge, edge));
    if (!is_inside) return false;
    from = to;
  }
  return true;
}

Point nearest_on_hull(std::span<const Point> hull, Point point) {
  Point nearest = hull.front();
  for (std::size_t index = 0; index < hull.size(); ++index) {
    const Point near = nearest_on_segment(hull[index], hull[(index + 1) % hull.size()], point);
    if (distance_squared(point, near) < distance_squared(point, nearest)) nearest = near;
  }
  return nearest;
}

}  // namespace llang::statics
