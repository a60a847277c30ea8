#include "geometry/solid.hpp"

#include <algorithm>

namespace llang::geometry {

Solid::Solid(const Mesh& mesh) : mesh_(&mesh) {
  std::vector<Box> boxes;
  boxes.reserve(mesh.triangles.size());
  normals_.reserve(mesh.triangles.size());
  for (const Triangle& triangle : mesh.triangles) {
    boxes.push_back(box_around(triangle.corners));
    normals_.push_back(unit(area_vector(triangle.corners)));
  }
  tree_ = BoxTree(boxes);
}

std::optional<Solid::Hit> Solid::first_hit(Effort& effort, const Vector& start, const Vector& direction) const {
  Vector pace{};
  for (std::size_t axis = 0; axis < 3; ++axis) pace[axis] = direction[axis] == 0 ? 1e30 : 1 / direction[axis];
  Hit first{Box::endless};
  const auto is_on_the_way = [&](const Box& box) {
    constexpr double slack = 1e-6;
    double enters = 0;
    double leaves = first.distance;
    for (std::size_t axis = 0; axis < 3; ++axis) {
      const double one = (box.least[axis] - start[axis]) * pace[axis];
      const double other = (box.most[axis] - start[axis]) * pace[axis];
      enters = std::max(enters, std::min(one, other));
      leaves = std::min(leaves, std::max(one, other));
    }
    return enters <= leaves + slack;
  };
  tree_.find(effort, is_on_the_way, [&](std::uint32_t index) {
    const std::optional<double> far = distance_along(triangle(index), start, direction);
    if (far && *far < first.distance) first = {*far, dot(normals_[index], direction) < 0};
    return false;
  });
  return first.distance < Box::endless ? std::optional(first) : std::nullopt;
}

// LDraw's parts have open seams, and faces within the plastic, so counting crossings would not do. Instead rays go out
// in all directions, along none of a part's planes: all must meet the part, and most of them from the inside.
bool Solid::surrounds(Effort& effort, const Vector& point) const {
  constexpr std::array<Vector, 7> directions{{{0.13, 0.97, 0.21},
                                              {0.93, -0.17, -0.31},
                                              {-0.23, -0.19, 0.95},
                                              {-0.91, 0.29, -0.27},
                                              {-0.19, -0.95, -0.23},
                                              {0.11, 0.27, -0.96},
                                              {0.67, -0.37, 0.64}}};
  constexpr int most_from_outside = 2;
  int from_outside = 0;
  for (const Vector& direction : directions) {
    const std::optional<Hit> hit = first_hit(effort, point, direction);
    if (!hit || (hit->is_from_outside && ++from_outside > most_from_outside)) return false;
  }
  return true;
}

// If a point is deep enough, the middle of the unit cube that it lies in is within the plastic too. So the rays start
// there, and their answer serves every later point in that cube.
bool Solid::contains(Effort& effort, const Vector& point, double depth) const {
  if (!mesh_->box.grown(-depth).holds(point)) return false;
  Vector middle{};
  Vector block_middle{};
  std::uint64_t block = 0;
  unsigned cube = 0;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const auto steps = static_cast<std::uint64_t>(point[axis] - mesh_->box.least[axis]);
    middle[axis] = mesh_->box.least[axis] + static_cast<double>(steps) + 0.5;
    block_middle[axis] = mesh_->box.least[axis] + static_cast<double>(steps - steps % 4 + 2);
    block = block << 20U | steps / 4;
    cube = 4 * cube + steps % 4;
  }
  const std::uint64_t bit = std::uint64_t{1} << cube;
  Cubes& cubes = cubes_[block];
  // A block that no surface crosses is all of a kind.
  if (cubes.known == 0 &&
      !find_triangle(effort, Box::around(block_middle).grown(1.9), [](std::uint32_t) { return true; }))
    cubes = {UINT64_MAX, surrounds(effort, block_middle) ? UINT64_MAX : 0};
  if ((cubes.known & bit) == 0 && surrounds(effort, middle)) cubes.inside |= bit;
  cubes.known |= bit;
  return (cubes.inside & bit) != 0 && !find_triangle(effort, Box::around(point).grown(depth), [&](std::uint32_t index) {
           return distance(triangle(index), normals_[index], point) < depth;
         });
}

std::vector<Vector> Solid::walls_around(Effort& effort, const Stud& stud) const {
  const Vector centre = 0.5 * (stud.foot + stud.top);
  const Vector axis = unit(stud.top - stud.foot);
  Vector reach{};
  for (std::size_t side = 0; side < 3; ++side)
    reach[side] = furthest_wall * std::sqrt(std::max(0.0, 1 - axis[side] * axis[side]));
  std::vector<Vector> walls;
  find_triangle(effort, {centre - reach, centre + reach}, [&](std::uint32_t index) {
    const std::optional<Vector> way = nearest_in_plane(triangle(index), centre, axis);
    if (way && length(*way) <= furthest_wall && length(*way) > 0) walls.push_back(*way);
    return false;
  });
  return walls;
}

bool has_walls_apart(const std::vector<Vector>& walls, double cosine) {
  const auto furthest_from = [&](const Vector& wall) {
    return *std::ranges::min_element(walls, {}, [&](const Vector& other) { return dot(wall, other) / length(other); });
  };
  if (walls.empty()) return false;
  // The ends of the arc that they span, or two of those that lie all around.
  const Vector one = furthest_from(walls.front());
  const Vector other = furthest_from(one);
  return dot(one, other) < cosine * length(one) * length(other);
}

}  // namespace llang::geometry
