#pragma once

#include <cstdint>
#include <map>
#include <unordered_map>

#include "base/disjoint_sets.hpp"
#include "inspect/grid.hpp"
#include "parts/room.hpp"

namespace llang::inspect {

// Where the parts are that cannot be judged. A clip, a pin or a brick on its side may hold whatever it is near, so each
// is taken to be joined to all that its box meets. In doubt parts are joined, which can only silence an alarm.
class UnjudgedParts {
 public:
  explicit UnjudgedParts(DisjointSets& pieces) : pieces_(&pieces) {}

  void add(std::uint32_t part, const geometry::Box& box);
  // After the last add. Joins the part to those that its box meets.
  void join_nearby(std::uint32_t part, const geometry::Box& box, bool is_judged);

 private:
  struct Occupants {
    std::uint32_t first = 0;
    geometry::Box box;  // around them all
  };

  DisjointSets* pieces_;
  // A grid for each size of part, by the width of its buckets, so that no part fills more than 27.
  std::map<double, std::unordered_map<Bucket, Occupants, BucketHash>> grids_;
};

}  // namespace llang::inspect
