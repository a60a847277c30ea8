#include "draw/view.hpp"

#include <cmath>
#include <numbers>

#include "base/portable_math.hpp"

namespace llang::draw {
namespace {

// The cosine and the sine, the same on every system.
std::pair<double, double> direction_at(double degrees) {
  // The portable functions take at most one radian, so a quarter of the angle is doubled twice.
  const double quarter = std::remainder(degrees, 360) * std::numbers::pi / 180 / 4;
  std::pair direction{portable::cos(quarter), portable::sin(quarter)};
  for (int doubling = 0; doubling < 2; ++doubling) {
    const auto [cosine, sine] = direction;
    direction = {cosine * cosine - sine * sine, 2 * sine * cosine};
  }
  return direction;
}

}  // namespace

ldraw::Matrix turn_for(const Camera& camera) {
  const auto [level, rise] = direction_at(camera.latitude);
  const auto [front, side] = direction_at(camera.longitude);
  return {front, 0, side, side * rise, level, -front * rise, -side * level, rise, front * level};
}

geometry::Box extent_of(std::span<const Part> parts, const Camera& camera) {
  const ldraw::Placement to_camera{{}, turn_for(camera)};
  geometry::Box extent;
  // The parts are taken in a scattered order. The extent then soon has its size, and most boxes lie within it.
  constexpr std::size_t stride = 257;
  for (std::size_t first = 0; first < std::min(stride, parts.size()); ++first) {
    for (std::size_t index = first; index < parts.size(); index += stride) {
      const Shape& shape = *parts[index].shape;
      if (shape.drawn_points == 0) continue;
      ldraw::Placement seen = to_camera * parts[index].placement;
      if (extent.encloses(shape.box.placed(seen))) continue;
      seen.position = geometry::placed(seen, shape.box.middle());
      for (const auto& [x, y, z] : std::span(shape.points).first(shape.drawn_points))
        extent.add(geometry::placed(seen, {x, y, z}));
    }
  }
  return extent.is_empty() ? geometry::Box::around({}) : extent;
}

View view_of(const geometry::Box& extent, const Camera& camera, int width, int height) {
  constexpr double filled = 0.92;
  constexpr double least_extent = 0.01;
  const double scale = filled * std::min(width / std::max(extent.extent(0), least_extent),
                                         height / std::max(extent.extent(1), least_extent));
  return {camera, extent.middle(), scale, width, height};
}

}  // namespace llang::draw
