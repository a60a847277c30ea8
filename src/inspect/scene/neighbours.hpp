#pragma once

#include <vector>

#include "geometry/box_tree.hpp"
#include "geometry/holding.hpp"
#include "inspect/scene/scene.hpp"

namespace llang::inspect {

// Finds which of some parts lie near a place.
class Neighbours {
 public:
  // A part is near if its bounds come within `reach` of the place.
  Neighbours(const Scene& scene, Indices parts, double reach = geometry::touching_gap) : parts_(std::move(parts)) {
    boxes_.reserve(parts_.size());
    for (const std::uint32_t part : parts_) boxes_.push_back(scene.bounds(part).grown(reach));
    tree_ = geometry::BoxTree(boxes_);
  }

  // Calls `is_found` with each, until it gives true, and says whether it did.
  template <typename IsFound>
  bool find(geometry::Effort& effort, const geometry::Box& place, const IsFound& is_found) const {
    return tree_.find_near(effort, place,
                           [&](std::uint32_t item) { return boxes_[item].meets(place) && is_found(parts_[item]); });
  }

  bool has_any(geometry::Effort& effort, const geometry::Box& place) const {
    return find(effort, place, [](std::uint32_t /*part*/) { return true; });
  }

 private:
  Indices parts_;
  std::vector<geometry::Box> boxes_;
  geometry::BoxTree tree_;
};

}  // namespace llang::inspect
