#include "inspect/forces/loads.hpp"

#include <algorithm>
#include <set>

#include "inspect/forces/grid_structure.hpp"

namespace llang::inspect {
namespace {

using geometry::operator+;
using geometry::operator*;
using geometry::dot;
using ldraw::Vector;

// Walls are about equally thick in all parts, so a part weighs by its surface, inside and out. LDraw's shapes are not
// closed, so their volume would be less sure. For plain bricks and plates this is within 16% of what their columns
// weigh.
constexpr double grams_for_area = 1e-4;

}  // namespace

Loads::Loads(Scene& scene, const Ground& ground)
    : scene_(&scene), down_(ground.down), is_grid_level_(ground.down == geometry::down) {
  const Vector aside = std::abs(down_[2]) < 0.5 ? Vector{0, 0, 1} : Vector{0, 1, 0};
  along_x_ = geometry::unit(geometry::cross(down_, aside));
  along_z_ = geometry::cross(along_x_, down_);
}

bool Loads::is_down(const Vector& direction) const {
  constexpr double within_a_degree = 0.9998;
  return dot(geometry::unit(direction), down_) > within_a_degree;
}

statics::Point Loads::from_above(const Vector& point) const {
  const Vector& origin = scene_->grid().origin;
  return {(dot(point, along_x_) - origin[0]) / parts::stud_width,
          (dot(point, along_z_) - origin[2]) / parts::stud_width};
}

double Loads::height_of(const Vector& point) const {
  return (-dot(point, down_) - scene_->grid().origin[1]) / parts::plate_height * plate_in_studs;
}

const Loads::Mass& Loads::mass_of(std::uint32_t part) {
  const parts::RegularPart* const regular = scene_->regular(part);
  const auto [entry, is_new] =
      masses_.try_emplace(regular != nullptr ? static_cast<const void*>(regular) : scene_->shape(part));
  Mass& mass = entry->second;
  if (!is_new) return mass;
  if (regular != nullptr) {
    const auto [weight, centre] = body_of({regular});
    return mass = {weight,
                   {regular->left + parts::stud_width * centre.x, scene_->body(part)->middle()[1],
                    regular->front + parts::stud_width * centre.z}};
  }
  for (const geometry::Triangle& triangle : scene_->shape(part)->mesh->triangles) {
    const auto& [a, b, c] = triangle.corners;
    const double weight = grams_for_area * geometry::length(geometry::area_vector(triangle.corners));
    mass.weight += weight;
    mass.centre = mass.centre + weight / 3 * (a + b + c);
  }
  mass.centre = 1 / mass.weight * mass.centre;
  return mass;
}

// Each once, from the bottom up.
const std::vector<Vector>& Loads::corners_of(const Shape& shape) {
  std::vector<Vector>& corners = corners_[&shape];
  if (!corners.empty()) return corners;
  for (const geometry::Triangle& triangle : shape.mesh->triangles)
    corners.insert(corners.end(), triangle.corners.begin(), triangle.corners.end());
  std::ranges::sort(corners, {}, [](const Vector& corner) { return Vector{-corner[1], corner[0], corner[2]}; });
  corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
  return corners;
}

// Those squares of its room that have a corner of its underside, such as a tube's.
const std::vector<Vector>& Loads::sockets_of(std::uint32_t part) {
  const Shape& shape = *scene_->shape(part);
  std::vector<Vector>& sockets = sockets_[&shape];
  if (!sockets.empty()) return sockets;
  const geometry::Box room = scene_->room(part);
  const auto middle = [&](const Vector& corner, std::size_t axis) {
    const double inward = corner[axis] + (corner[axis] < room.middle()[axis] ? 0.5 : -0.5);
    return room.least[axis] + parts::stud_width * (std::floor((inward - room.least[axis]) / parts::stud_width) + 0.5);
  };
  std::set<Vector> middles;
  for (const Vector& corner : corners_of(shape)) {
    if (corner[1] > std::min(room.most[1], shape.mesh->body.most[1]) - 1)
      middles.insert({middle(corner, 0), room.most[1], middle(corner, 2)});
  }
  return sockets = {middles.begin(), middles.end()};
}

statics::Body Loads::body(std::uint32_t part) {
  if (is_grid_level_ && scene_->on_grid()[part]) return body_of(*scene_->on_grid()[part]);
  const Mass& mass = mass_of(part);
  return {mass.weight, from_above(geometry::placed(scene_->placement(part), mass.centre))};
}

void Loads::add_footing(std::uint32_t part, double depth, std::vector<statics::Point>& footing) {
  const ldraw::Placement placement = scene_->placement(part);
  const auto add = [&](const Vector& point) {
    if (dot(point, down_) >= depth) footing.push_back(from_above(point));
  };
  const std::optional<GridPart>& place = scene_->on_grid()[part];
  if (place && is_grid_level_) {
    if (depth_of(*scene_, part, down_) >= depth) add_underside(*place, footing);
  } else if (const Shape* const shape = place ? nullptr : scene_->shape(part)) {
    const bool is_upright = is_down(geometry::column(placement.rotation, 1));
    for (const Vector& corner : corners_of(*shape)) {
      const Vector point = geometry::placed(placement, corner);
      if (is_upright && dot(point, down_) < depth - parts::plate_height) break;
      add(point);
    }
  } else {
    const geometry::Box box = place ? scene_->body(part)->placed(placement) : scene_->bounds(part);
    for (const double x : {box.least[0], box.most[0]}) {
      for (const double y : {box.least[1], box.most[1]}) {
        for (const double z : {box.least[2], box.most[2]}) add({x, y, z});
      }
    }
  }
}

}  // namespace llang::inspect
