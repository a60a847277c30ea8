#include "inspect/joints/slips.hpp"

#include <algorithm>
#include <map>

#include "base/limits.hpp"
#include "inspect/groups.hpp"

namespace llang::inspect {
namespace {

Slip slip_of(const std::vector<Overlap>& overlaps) {
  std::map<std::uint32_t, std::size_t> counts;
  for (const auto [earlier, later] : overlaps) {
    ++counts[earlier];
    ++counts[later];
  }
  // Of equals, the later is the one that was put in the wrong place.
  const std::uint32_t culprit = std::ranges::max_element(counts, {}, [](const auto& entry) {
                                  return std::pair(entry.second, entry.first);
                                })->first;
  Slip slip{{culprit}, counts.extract(culprit).mapped()};
  for (const auto [earlier, later] : overlaps) {
    if (earlier == culprit || later == culprit)
      slip.parts.push_back(counts.extract(earlier == culprit ? later : earlier).key());
  }
  for (const auto& entry : counts) slip.parts.push_back(entry.first);
  return slip;
}

}  // namespace

// The later part of a pair is blamed. Pairs that share a part are one slip, unless that part came first, is not blamed
// itself and is the larger: two bricks that are sunk into one floor are two slips.
std::vector<Slip> find_slips(const Scene& scene, std::vector<Overlap> overlaps) {
  if (overlaps.empty()) return {};
  std::ranges::sort(overlaps, {}, [](const Overlap& overlap) { return std::pair(overlap.later, overlap.earlier); });
  const auto size_of = [&](std::uint32_t part) {
    const geometry::Box& body = *scene.body(part);
    return geometry::length({body.extent(0), body.extent(1), body.extent(2)});
  };
  DisjointSets causes(scene.size());
  std::vector<bool> is_blamed(scene.size());
  for (const auto [earlier, later] : overlaps) {
    if (is_blamed[earlier] || size_of(earlier) <= size_of(later)) causes.unite(earlier, later);
    is_blamed[later] = true;
  }
  Groups<std::uint32_t, Overlap> groups;
  for (const Overlap& overlap : overlaps) groups.add(causes.find(overlap.later), overlap);
  std::vector<Slip> slips;
  for (const std::vector<Overlap>& group : groups.all()) {
    if (slips.size() < limits::messages) slips.push_back(slip_of(group));
  }
  return slips;
}

}  // namespace llang::inspect
