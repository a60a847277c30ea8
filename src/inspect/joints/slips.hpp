#pragma once

#include <vector>

#include "inspect/joints/contacts.hpp"
#include "inspect/scene/scene.hpp"

namespace llang::inspect {

// Overlaps that seem to have one cause, such as a window that is sunk into three bricks.
struct Slip {
  Indices parts;               // first the one that overlaps the most others, then those others, then the rest
  std::size_t overlapped = 0;  // by the first
};

// The first hundred, in building order.
std::vector<Slip> find_slips(const Scene& scene, std::vector<Overlap> overlaps);

}  // namespace llang::inspect
