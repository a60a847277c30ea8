#pragma once

#include <cstdint>
#include <vector>

#include "base/disjoint_sets.hpp"

namespace llang::inspect {

struct Overlap {
  std::uint32_t earlier = 0;
  std::uint32_t later = 0;
};

// One part sits on studs of another, and not both are on the grid.
struct StudJoint {
  std::uint32_t with_studs = 0;
  std::uint32_t on_them = 0;
};

// How the judged parts meet. Parts go by their index.
struct Contacts {
  explicit Contacts(std::size_t parts) : pieces(parts), overlaps_another(parts) {}

  // Parts that overlap count as joined, so that the one slip does not also make a loose piece.
  void add_overlap(Overlap overlap, std::uint64_t pairs = 1) {
    constexpr std::size_t most_kept = 10'000;
    overlap_count += pairs;
    overlaps_another[overlap.earlier] = true;
    overlaps_another[overlap.later] = true;
    pieces.unite(overlap.earlier, overlap.later);
    if (first_overlaps.size() < most_kept) first_overlaps.push_back(overlap);
  }

  DisjointSets pieces;
  std::uint64_t overlap_count = 0;
  std::vector<Overlap> first_overlaps;
  std::vector<bool> overlaps_another;
  std::vector<StudJoint> stud_joints;
  bool is_crowded = false;  // some pairs were not looked at
};

}  // namespace llang::inspect
