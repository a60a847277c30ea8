#pragma once

#include <cstdint>
#include <vector>

#include "statics/structure.hpp"

namespace llang::statics {

enum class HeldBy : std::uint8_t { Studs, StudsOrRests };

// For each body, whether a chain of joints leads from it to the ground.
std::vector<bool> find_held(const Structure& structure, HeldBy by);

// Whether both sides of the joint are among these bodies, or the ground.
inline bool joins(const Joint& joint, const std::vector<bool>& bodies) {
  return joint.lower != joint.upper && bodies[joint.upper] && (joint.lower == ground || bodies[joint.lower]);
}

}  // namespace llang::statics
