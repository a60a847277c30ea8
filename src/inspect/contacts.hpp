#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/disjoint_sets.hpp"
#include "inspect/grid.hpp"

namespace llang::inspect {

struct Overlap {
  std::uint32_t earlier = 0;
  std::uint32_t later = 0;
};

// How the parts on the grid meet. Parts go by their index.
struct Contacts {
  explicit Contacts(std::size_t parts) : pieces(parts), overlaps_another(parts) {}

  DisjointSets pieces;  // joined by studs
  std::uint64_t overlap_count = 0;
  std::vector<Overlap> first_overlaps;
  std::vector<bool> overlaps_another;
  bool is_crowded = false;  // some pairs were not looked at
};

// Takes time in proportion to the parts, however they lie.
Contacts find_contacts(std::span<const std::optional<GridPart>> parts);

}  // namespace llang::inspect
