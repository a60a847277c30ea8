#pragma once

#include <cstdint>
#include <map>
#include <span>
#include <utility>
#include <vector>

#include "statics/hull.hpp"

// Rigid bodies, and where they bear on each other. Lengths are in studs, heights count upwards, and forces are in
// grams.
namespace llang::statics {

// In place of a joint's lower body.
inline constexpr std::uint32_t ground = UINT32_MAX;

struct Body {
  double weight = 0;
  Point centre;

  // Takes on the other's weight, which moves the centre.
  void add(const Body& other);
};

// All the studs that one body has in another at one height. The two can push each other apart at the corners of its
// outline, its grip pulls them together at its centre, and it bears any sideways force.
//
// One without grip is a rest: a body lying on another, which only pushes.
struct Joint {
  std::uint32_t lower = ground;
  std::uint32_t upper = 0;
  std::uint32_t outline = 0;
  float grip = 0;
  double height = 0;
  Point centre;

  [[nodiscard]] bool is_rest() const { return grip == 0; }
};

enum class Axis : std::uint8_t { X, Z };

// Two bodies side by side, which can push each other apart along the axis, at that height.
struct Abutment {
  std::uint32_t lesser = 0;
  std::uint32_t greater = 0;
  double height = 0;
  Axis axis = Axis::X;
};

class Structure {
 public:
  // The grip is that of all the studs together, and acts at their mean. So the four at the corners can stand for a
  // rectangle of studs. There must be at least one.
  void add_joint(std::uint32_t lower, std::uint32_t upper, double height, std::span<const Point> studs, double grip);
  // The bodies touch within the hull of these points. There must be at least one.
  void add_rest(std::uint32_t lower, std::uint32_t upper, std::span<const Point> points);

  // The hull in which it can push, from its centre.
  [[nodiscard]] std::span<const Point> corners(const Joint& joint) const { return outlines_[joint.outline]; }

  std::vector<Body> bodies;
  std::vector<Joint> joints;  // with the rests, in the order in which they were added
  std::vector<Abutment> abutments;

 private:
  using OutlineKey = std::pair<bool, std::vector<Point>>;  // whether it is a rest's, and the points

  void add(Joint joint, std::span<const Point> points);

  // A model has few different outlines, so its joints share them.
  std::vector<std::vector<Point>> outlines_;
  std::map<OutlineKey, std::uint32_t> known_outlines_;
  OutlineKey key_;  // kept for its memory
};

}  // namespace llang::statics
