#include "statics/structure.hpp"

namespace llang::statics {
namespace {

// A stud presses at four points, this far from its centre along x and z.
constexpr double stud_radius = 0.25;

std::vector<Point> pressing_points(const std::vector<Point>& studs) {
  std::vector<Point> points;
  for (const Point stud : studs) {
    for (const Point way : {Point{1, 0}, Point{0, 1}, Point{-1, 0}, Point{0, -1}})
      points.push_back(stud + way * stud_radius);
  }
  return points;
}

}  // namespace

void Body::add(const Body& other) {
  if (other.weight == 0) return;
  const bool was_weightless = weight == 0;
  weight += other.weight;
  centre = was_weightless ? other.centre : centre + (other.centre - centre) * (other.weight / weight);
}

void Structure::add_joint(std::uint32_t lower, std::uint32_t upper, double height, std::span<const Point> studs,
                          double grip) {
  add({.lower = lower, .upper = upper, .grip = static_cast<float>(grip), .height = height}, studs);
}

void Structure::add_rest(std::uint32_t lower, std::uint32_t upper, std::span<const Point> points) {
  add({.lower = lower, .upper = upper}, points);
}

void Structure::add(Joint joint, std::span<const Point> points) {
  // Measured from its first point, an outline is the same wherever it is.
  key_.first = joint.is_rest();
  key_.second.assign(points.begin(), points.end());
  Point sum;
  for (Point& point : key_.second) {
    point = point - points.front();
    sum = sum + point;
  }
  const auto count = static_cast<double>(points.size());
  const Point mean{sum.x / count, sum.z / count};
  const auto [known, is_new] = known_outlines_.try_emplace(key_, static_cast<std::uint32_t>(outlines_.size()));
  if (is_new) {
    outlines_.push_back(convex_hull(joint.is_rest() ? key_.second : pressing_points(key_.second)));
    for (Point& corner : outlines_.back()) corner = corner - mean;
  }
  joint.outline = known->second;
  joint.centre = points.front() + mean;
  joints.push_back(joint);
}

}  // namespace llang::statics
