#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "geometry/box.hpp"
#include "geometry/effort.hpp"

namespace llang::geometry {

// A bounding volume hierarchy: finds those of many boxes that lie near a place. Items go by their index.
class BoxTree {
 public:
  BoxTree() = default;
  explicit BoxTree(std::span<const Box> boxes);

  // Calls `is_found` for the items in each leaf whose box `may_hold`, until it gives true, and says whether it did.
  template <typename MayHold, typename IsFound>
  bool find(Effort& effort, const MayHold& may_hold, const IsFound& is_found) const {
    std::uint64_t steps = 1;
    bool found = false;
    for (std::uint32_t at = 0; at < nodes_.size() && !found; ++steps) {
      const Node& node = nodes_[at];
      if (!may_hold(node.box)) {
        at = node.next;
        continue;
      }
      for (std::uint32_t item = node.first; item < node.end && !found; ++item, ++steps) found = is_found(items_[item]);
      ++at;
    }
    effort.spend(steps);
    return found;
  }

  template <typename IsFound>
  bool find_near(Effort& effort, const Box& place, const IsFound& is_found) const {
    return find(
        effort, [&](const Box& box) { return box.meets(place); }, is_found);
  }

 private:
  // They lie in the order of a walk, so a node's first child follows it.
  struct Node {
    Box box;
    std::uint32_t next = 0;   // the first that is not within it
    std::uint32_t first = 0;  // a leaf's items
    std::uint32_t end = 0;
  };

  struct Entry {
    Vector middle;
    double size = 0;
    std::uint32_t item = 0;
  };

  static std::size_t split(std::span<Entry> entries);
  void add_node(std::span<const Box> boxes, std::span<Entry> entries);

  std::vector<Node> nodes_;
  std::vector<std::uint32_t> items_;
};

}  // namespace llang::geometry
