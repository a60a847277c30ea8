#include "inspect/scene/ground.hpp"

#include <algorithm>

namespace llang::inspect {
namespace {

using geometry::dot;
using ldraw::Vector;

// The direction in the part's own axes, such that dot() with a point of the part gives that point's depth.
Vector within(const ldraw::Placement& placement, const Vector& direction) {
  const ldraw::Matrix& turn = placement.rotation;
  return {dot(geometry::column(turn, 0), direction), dot(geometry::column(turn, 1), direction),
          dot(geometry::column(turn, 2), direction)};
}

double depth_of_box(const geometry::Box& box, const ldraw::Placement& placement, const Vector& direction) {
  const Vector own = within(placement, direction);
  double depth = dot(placement.position, direction);
  for (std::size_t axis = 0; axis < 3; ++axis)
    depth += std::max(own[axis] * box.least[axis], own[axis] * box.most[axis]);
  return depth;
}

// A model that is tilted as a whole takes its ground with it. One that has an upright part, or lies on its side, does
// not.
Vector direction_of_gravity(const Scene& scene) {
  constexpr double upright = 0.99999;  // as cosines: a quarter of a degree,
  constexpr double tilted = 0.7;       // and 45
  const Vector down = geometry::unit(scene.grid().in_its_axes({geometry::down}).position);
  if (down[1] < tilted) return down;
  for (std::uint32_t part = 0; down[1] < upright && part < scene.size(); ++part) {
    if (!scene.is_judged(part)) continue;
    if (dot(geometry::unit(geometry::column(scene.placement(part).rotation, 1)), down) > upright) return down;
  }
  return geometry::down;
}

}  // namespace

double depth_of(Scene& scene, std::uint32_t part, const Vector& direction) {
  if (const std::optional<GridPart>& place = scene.on_grid()[part]; place && direction == geometry::down)
    return -scene.grid().origin[1] - static_cast<double>(place->level) * parts::plate_height;
  const ldraw::Placement placement = scene.placement(part);
  const Vector own = within(placement, direction);
  const bool is_square = std::ranges::count_if(own, [](double entry) { return std::abs(entry) > 1e-3; }) == 1;
  const Shape* const shape = is_square || scene.on_grid()[part] ? nullptr : scene.shape(part);
  if (shape == nullptr) return depth_of_box(*scene.body(part), placement, direction);
  double depth = -geometry::Box::endless;
  for (const geometry::Triangle& triangle : shape->mesh->triangles) {
    for (const Vector& corner : triangle.corners) depth = std::max(depth, dot(corner, own));
  }
  return depth + dot(placement.position, direction);
}

double depth_of_bounds(const Scene& scene, std::uint32_t part, const Vector& direction) {
  return depth_of_box(scene.bounds(part), {}, direction);
}

Ground find_ground(Scene& scene) {
  constexpr double nearly_a_plate = parts::plate_height - 0.5;
  Ground ground{direction_of_gravity(scene), -geometry::Box::endless};
  std::vector<std::pair<std::uint32_t, double>> low;
  for (std::uint32_t part = 0; part < scene.size(); ++part) {
    if (!scene.is_judged(part)) continue;
    // The box is quicker to ask than the shape, and rules out most parts.
    if (!scene.on_grid()[part] && depth_of_bounds(scene, part, ground.down) < ground.depth - nearly_a_plate) continue;
    const double depth = depth_of(scene, part, ground.down);
    if (depth > ground.depth - nearly_a_plate) low.emplace_back(part, depth);
    ground.depth = std::max(ground.depth, depth);
  }
  for (const auto& [part, depth] : low) {
    if (depth > ground.depth - nearly_a_plate) ground.parts.push_back(part);
  }
  return ground;
}

}  // namespace llang::inspect
