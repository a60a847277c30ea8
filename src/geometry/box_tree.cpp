#include "geometry/box_tree.hpp"

#include <algorithm>
#include <numeric>

namespace llang::geometry {

BoxTree::BoxTree(std::span<const Box> boxes) : items_(boxes.size()) {
  std::iota(items_.begin(), items_.end(), 0U);
  if (!boxes.empty()) add_node(boxes, 0, static_cast<std::uint32_t>(boxes.size()));
}

void BoxTree::add_node(std::span<const Box> boxes, std::uint32_t first, std::uint32_t end) {
  constexpr std::uint32_t most_in_a_leaf = 4;
  const std::size_t index = nodes_.size();
  nodes_.emplace_back();
  Box middles;
  for (std::uint32_t item = first; item < end; ++item) {
    nodes_[index].box.add(boxes[items_[item]]);
    middles.add(boxes[items_[item]].middle());
  }
  if (end - first <= most_in_a_leaf) {
    // Standard libraries differ in the order that nth_element leaves.
    std::sort(items_.begin() + first, items_.begin() + end);
    nodes_[index].first = first;
    nodes_[index].end = end;
  } else {
    std::size_t axis = middles.extent(1) > middles.extent(0) ? 1 : 0;
    if (middles.extent(2) > middles.extent(axis)) axis = 2;
    const auto key = [&](std::uint32_t item) {
      return std::pair(boxes[item].least[axis] + boxes[item].most[axis], item);
    };
    const std::uint32_t half = first + (end - first) / 2;
    std::nth_element(items_.begin() + first, items_.begin() + half, items_.begin() + end,
                     [&](std::uint32_t one, std::uint32_t other) { return key(one) < key(other); });
    add_node(boxes, first, half);
    add_node(boxes, half, end);
  }
  nodes_[index].next = static_cast<std::uint32_t>(nodes_.size());
}

}  // namespace llang::geometry
