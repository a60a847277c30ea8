#include "geometry/holding.hpp"

#include <algorithm>

namespace llang::geometry {
namespace {

// A test of two triangles takes as long as this many of two boxes.
constexpr std::uint64_t steps_for_two_triangles = 4;

// The area with which one part presses on another, by direction.
class Pressure {
 public:
  // Whether it now presses from two sides.
  bool add(const Vector& direction, double area) {
    constexpr double same_direction = 0.95;  // as cosines: 18 degrees,
    constexpr double opposite = -0.5;        // and 120
    constexpr double least_area = 0.5;
    auto side =
        std::ranges::find_if(sides_, [&](const Side& one) { return dot(one.direction, direction) > same_direction; });
    if (side == sides_.end()) side = sides_.insert(side, {direction});
    side->area += area;
    return side->area >= least_area && std::ranges::any_of(sides_, [&](const Side& other) {
             return other.area >= least_area && dot(other.direction, side->direction) < opposite - 1e-3;
           });
  }

 private:
  struct Side {
    Vector direction;
    double area = 0;
  };

  std::vector<Side> sides_;
};

// Calls `is_found` with each two triangles whose boxes are near: the part's index, the other's, and its corners here.
template <typename IsFound>
bool find_two_triangles(Effort& effort, const Solid& part, const Solid& other, const Placement& other_here,
                        const IsFound& is_found) {
  const Box near = part.mesh().box.grown(touching_gap).placed(inverse(other_here));
  return other.find_triangle(effort, near, [&](std::uint32_t theirs) {
    const Corners corners = placed(other_here, other.triangle(theirs));
    return part.find_triangle(effort, box_around(corners).grown(touching_gap), [&](std::uint32_t ours) {
      effort.spend(steps_for_two_triangles);
      return is_found(ours, theirs, corners);
    });
  });
}

}  // namespace

std::vector<Stud> studs_held(Effort& effort, const Solid& part, const Solid& other, const Placement& other_here) {
  constexpr double right_angle = 0.1;  // as a cosine, with some slack
  const Placement there = inverse(other_here);
  const Box near = other.mesh().box.grown(Solid::furthest_wall).placed(other_here);
  effort.spend(part.mesh().studs.size() / 2);
  std::vector<Stud> held;
  for (const Stud& stud : part.mesh().studs) {
    if (near.holds(0.5 * (stud.foot + stud.top)) &&
        has_walls_apart(other.walls_around(effort, {placed(there, stud.foot), placed(there, stud.top)}), right_angle))
      held.push_back(stud);
  }
  return held;
}

bool pinch(Effort& effort, const Solid& part, const Solid& other, const Placement& other_here) {
  constexpr double facing = -0.8;
  Pressure pressure;
  return find_two_triangles(effort, part, other, other_here,
                            [&](std::uint32_t ours, std::uint32_t theirs, const Corners& corners) {
                              const Vector& normal = part.normal(ours);
                              if (dot(normal, turned(other_here.rotation, other.normal(theirs))) > facing) return false;
                              const double area = area_covered(part.triangle(ours), normal, corners, touching_gap);
                              return area > 0 && pressure.add(normal, area);
                            });
}

bool is_cut_into(Effort& effort, const Solid& part, const Solid& other, const Placement& other_here) {
  const Box near = part.mesh().box.grown(-touching_gap).placed(inverse(other_here));
  return other.find_triangle(effort, near, [&](std::uint32_t theirs) {
    return std::ranges::any_of(placed(other_here, other.triangle(theirs)),
                               [&](const Vector& corner) { return part.contains(effort, corner, touching_gap); });
  });
}

bool touch(Effort& effort, const Solid& part, const Solid& other, const Placement& other_here) {
  return find_two_triangles(effort, part, other, other_here,
                            [&](std::uint32_t ours, std::uint32_t /*theirs*/, const Corners& corners) {
                              return are_within(part.triangle(ours), corners, touching_gap);
                            });
}

}  // namespace llang::geometry
