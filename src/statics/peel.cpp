#include "statics/peel.hpp"

#include <algorithm>

#include "statics/held.hpp"

namespace llang::statics {
namespace {

// A push at the height of the studs goes straight into the lower body, whether the upper one is there or not.
bool may_prop(const Joint& only_joint, const Seams& seams) {
  const Face* const joined = only_joint.is_rest() ? nullptr : &seams.face_at(only_joint.upper, only_joint.height);
  return std::ranges::any_of(seams.faces_of(only_joint.upper),
                             [&](const Face& face) { return &face != joined && seams.is_pushed(face.seam); });
}

// The joints that a body has left. When there is one, the sum is its index.
struct JointTally {
  std::uint32_t count = 0;
  std::uint32_t sum = 0;
};

}  // namespace

Core peel(const Structure& structure, const std::vector<bool>& is_held, const Seams* seams) {
  Core core{is_held, structure.bodies};
  std::vector<JointTally> tallies(structure.bodies.size());
  for (std::uint32_t index = 0; index < structure.joints.size(); ++index) {
    const Joint& joint = structure.joints[index];
    if (!joins(joint, is_held)) continue;
    for (const std::uint32_t body : {joint.lower, joint.upper}) {
      if (body != ground) tallies[body] = {tallies[body].count + 1, tallies[body].sum + index};
    }
  }

  for (std::uint32_t top = 0; top < tallies.size(); ++top) {
    for (std::uint32_t body = top; core.has_body[body] && tallies[body].count == 1;) {
      const std::uint32_t index = tallies[body].sum;
      const Joint& joint = structure.joints[index];
      const Body& load = core.loads[body];
      if (joint.upper != body || (seams != nullptr && may_prop(joint, *seams))) break;
      if (load.weight != 0 && !is_in_hull(structure.corners(joint), load.centre - joint.centre)) break;
      core.has_body[body] = false;
      body = joint.lower;
      if (body == ground) break;
      core.loads[body].add(load);
      tallies[body] = {tallies[body].count - 1, tallies[body].sum - index};
    }
  }

  for (std::uint32_t index = 0; index < structure.joints.size(); ++index) {
    if (joins(structure.joints[index], core.has_body)) core.joints.push_back(index);
  }
  return core;
}

}  // namespace llang::statics
