#include "geometry/skin.hpp"

#include <algorithm>

namespace llang::geometry {
namespace {

constexpr double under_surface = 1;
constexpr double least_depth = 0.9;

// The R2 sequence, which covers a square evenly however soon it stops, folded into the triangle.
Vector point_within(const Corners& triangle, std::size_t number) {
  const auto fraction = [&](double step) {
    const double far = 0.5 + step * static_cast<double>(number);
    return far - std::floor(far);
  };
  double u = fraction(0.7548776662466927);
  double v = fraction(0.5698402909980532);
  if (u + v > 1) {
    u = 1 - u;
    v = 1 - v;
  }
  return triangle[0] + u * (triangle[1] - triangle[0]) + v * (triangle[2] - triangle[0]);
}

}  // namespace

Skin::Skin(Effort& effort, const Solid& solid) : solid_(&solid) {
  constexpr double usual_area = 9;
  constexpr double most_points = 400'000;  // which only the largest baseplates come to
  const std::vector<Triangle>& triangles = solid.mesh().triangles;
  double whole_area = 0;
  for (const Triangle& triangle : triangles) whole_area += length(area_vector(triangle.corners));
  area_of_a_point_ = std::max(usual_area, whole_area / most_points);
  // More than the time that a point takes, so that the limit of work bounds the memory too.
  constexpr double steps_for_a_point = 250;
  effort.spend(static_cast<std::uint64_t>(steps_for_a_point * whole_area / area_of_a_point_));
  std::vector<Box> boxes;
  double owed = 0.5;
  for (std::uint32_t index = 0; index < triangles.size(); ++index) {
    for (owed += length(area_vector(solid.triangle(index))) / area_of_a_point_; owed >= 1; --owed) {
      points_.push_back(point_within(solid.triangle(index), points_.size()) - under_surface * solid.normal(index));
      // The face that a stud stands on runs on beneath it, and would make it seem hollow.
      in_plastic_.push_back(triangles[index].is_of_stud ? InPlastic::Yes : InPlastic::Unknown);
      boxes.push_back(Box::around(points_.back()));
    }
  }
  tree_ = BoxTree(boxes);
}

double Skin::area_sunk(Effort& effort, const Solid& other, const Placement& other_here, double enough) {
  const Placement there = inverse(other_here);
  const Box core = other.mesh().box.grown(-least_depth);
  double area = 0;
  tree_.find_near(effort, core.placed(other_here), [&](std::uint32_t index) {
    InPlastic& in_plastic = in_plastic_[index];
    if (in_plastic == InPlastic::No || !other.contains(effort, placed(there, points_[index]), least_depth))
      return false;
    if (in_plastic == InPlastic::Unknown)
      in_plastic = solid_->contains(effort, points_[index], least_depth) ? InPlastic::Yes : InPlastic::No;
    if (in_plastic == InPlastic::Yes) area += area_of_a_point_;
    return area >= enough;
  });
  return area;
}

}  // namespace llang::geometry
