#pragma once

#include <cstdint>
#include <vector>

#include "statics/seams.hpp"
#include "statics/structure.hpp"

// A body whose only joint is beneath it, with its centre over that joint, needs no grip: it is just more weight on the
// lower body. Peeling such bodies off, from the top down, leaves nothing of a stack or of a mosaic.
namespace llang::statics {

// What peeling leaves.
struct Core {
  std::vector<bool> has_body;
  std::vector<Body> loads;            // each body, with all that was peeled off it
  std::vector<std::uint32_t> joints;  // between the bodies that are left
};

// Given the seams, it spares each body that may prop another, and so leaves the stress as it was. Without them it peels
// more, and the stress may rise.
Core peel(const Structure& structure, const std::vector<bool>& is_held, const Seams* seams);

}  // namespace llang::statics
