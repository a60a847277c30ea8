#include "disguise/matching.hpp"

#include <algorithm>
#include <iterator>
#include <map>

namespace llang::disguise {
namespace {

// Demands by the copies that they still lack, or kinds by the copies that they have.
using ByCopies = std::multimap<std::size_t, std::size_t>;

std::size_t take(ByCopies& entries, ByCopies::iterator entry) { return entries.extract(entry).mapped(); }

std::vector<Allocation> allocate_greedily(std::span<const Demand> demands, std::span<const std::size_t> copies_of,
                                          bool variables_first) {
  std::vector<Allocation> allocations(demands.size());
  const auto give = [&](std::size_t demand, std::size_t kind) {
    allocations[demand].kinds.push_back(kind);
    allocations[demand].missing -= std::min(allocations[demand].missing, copies_of[kind]);
  };

  std::vector<bool> is_taken(copies_of.size());
  ByCopies variables;
  ByCopies waiting;
  for (std::size_t demand = 0; demand < demands.size(); ++demand) {
    const auto& [copies, needs_one_kind, kind] = demands[demand];
    allocations[demand].missing = copies;
    if (!kind) {
      (needs_one_kind && variables_first ? variables : waiting).emplace(copies, demand);
    } else if (!is_taken[*kind]) {
      is_taken[*kind] = true;
      give(demand, *kind);
    }
  }
  ByCopies kinds;
  for (std::size_t kind = 0; kind < copies_of.size(); ++kind) {
    if (!is_taken[kind] && copies_of[kind] > 0) kinds.emplace(copies_of[kind], kind);
  }

  // The busiest variable first, each with the smallest kind that is enough.
  while (!variables.empty() && !kinds.empty()) {
    const std::size_t demand = take(variables, std::prev(variables.end()));
    const auto enough = kinds.lower_bound(demands[demand].copies);
    give(demand, take(kinds, enough == kinds.end() ? std::prev(enough) : enough));
  }
  // The largest kind first, to a demand that lacks just that many, or else to the one that lacks most.
  while (!waiting.empty() && !kinds.empty()) {
    const std::size_t kind = take(kinds, std::prev(kinds.end()));
    const auto exact = waiting.find(copies_of[kind]);
    const std::size_t demand = take(waiting, exact == waiting.end() ? std::prev(exact) : exact);
    give(demand, kind);
    if (allocations[demand].missing > 0 && !demands[demand].needs_one_kind)
      waiting.emplace(allocations[demand].missing, demand);
  }
  return allocations;
}

}  // namespace

std::size_t count_missing(std::span<const Allocation> allocations) {
  std::size_t missing = 0;
  for (const Allocation& allocation : allocations) missing += allocation.missing;
  return missing;
}

// Serving the variables first wastes least, unless kinds are so few that they would take them all.
std::vector<Allocation> allocate_kinds(std::span<const Demand> demands, std::span<const std::size_t> copies_of) {
  return std::ranges::min(allocate_greedily(demands, copies_of, true), allocate_greedily(demands, copies_of, false), {},
                          count_missing);
}

}  // namespace llang::disguise
