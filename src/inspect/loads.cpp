#include "inspect/loads.hpp"

#include "inspect/grid_structure.hpp"

namespace llang::inspect {
namespace {

using geometry::operator+;
using geometry::operator*;
using geometry::dot;
using ldraw::Vector;

// Walls are about equally thick in all parts, so a part weighs by its surface, inside and out. LDraw's shapes are not
// closed, so their volume would be less sure. This gives a 2 x 4 brick the weight that its columns do.
constexpr double grams_for_area = 9e-5;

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
    for (const geometry::Triangle& triangle : shape->mesh->triangles) {
      for (const Vector& corner : triangle.corners) add(geometry::placed(placement, corner));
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
