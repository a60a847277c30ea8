#include "geometry/box_tree.hpp"

#include <algorithm>

namespace llang::geometry {

BoxTree::BoxTree(std::span<const Box> boxes) {
  std::vector<Entry> entries;
  entries.reserve(boxes.size());
  for (std::uint32_t item = 0; item < boxes.size(); ++item)
    entries.push_back({boxes[item].middle(), length(boxes[item].most - boxes[item].least), item});
  items_.reserve(boxes.size());
  nodes_.reserve(boxes.size());
  if (!boxes.empty()) add_node(boxes, entries);
}

// Puts them in two groups, and gives the size of the first.
std::size_t BoxTree::split(std::span<Entry> entries) {
  Box middles;
  for (const Entry& entry : entries) middles.add(entry.middle);
  std::size_t axis = middles.extent(1) > middles.extent(0) ? 1 : 0;
  if (middles.extent(2) > middles.extent(axis)) axis = 2;
  // A few long walls among many small triangles would swell every box that they are in, so they go by themselves.
  const auto is_large = [&](const Entry& entry) { return entry.size > middles.extent(axis) / 2; };
  const auto large = static_cast<std::size_t>(std::ranges::count_if(entries, is_large));
  if (large > 0 && large < entries.size() / 3) {
    std::partition(entries.begin(), entries.end(), is_large);
    return large;
  }
  const auto half = entries.begin() + std::ssize(entries) / 2;
  std::nth_element(entries.begin(), half, entries.end(), [axis](const Entry& one, const Entry& other) {
    return one.middle[axis] != other.middle[axis] ? one.middle[axis] < other.middle[axis] : one.item < other.item;
  });
  return entries.size() / 2;
}

void BoxTree::add_node(std::span<const Box> boxes, std::span<Entry> entries) {
  constexpr std::size_t most_in_a_leaf = 4;
  const std::size_t index = nodes_.size();
  nodes_.emplace_back();
  if (entries.size() <= most_in_a_leaf) {
    // Standard libraries differ in the order that nth_element leaves.
    std::ranges::sort(entries, {}, &Entry::item);
    nodes_[index].first = static_cast<std::uint32_t>(items_.size());
    for (const Entry& entry : entries) nodes_[index].box.add(boxes[items_.emplace_back(entry.item)]);
    nodes_[index].end = static_cast<std::uint32_t>(items_.size());
  } else {
    const std::size_t half = split(entries);
    for (const std::span<Entry> side : {entries.first(half), entries.subspan(half)}) {
      const std::size_t child = nodes_.size();
      add_node(boxes, side);
      nodes_[index].box.add(nodes_[child].box);
    }
  }
  nodes_[index].next = static_cast<std::uint32_t>(nodes_.size());
}

}  // namespace llang::geometry
