#include "disguise/matching.hpp"

#include <algorithm>
#include <iterator>
#include <map>

namespace llang::disguise {
namespace {

// Roles by the copies that they still lack, or kinds by the copies that they have.
using ByCopies = std::multimap<std::size_t, std::size_t>;

std::size_t take(ByCopies& entries, ByCopies::iterator entry) { return entries.extract(entry).mapped(); }

std::vector<Cast> share_out(std::span<const Role> roles, std::span<const std::size_t> stock, bool variables_first) {
  std::vector<Cast> casts(roles.size());
  const auto give = [&](std::size_t role, std::size_t kind) {
    casts[role].kinds.push_back(kind);
    casts[role].missing -= std::min(casts[role].missing, stock[kind]);
  };

  std::vector<bool> is_taken(stock.size());
  ByCopies variables;
  ByCopies waiting;
  for (std::size_t role = 0; role < roles.size(); ++role) {
    const auto& [copies, needs_one_kind, kind] = roles[role];
    casts[role].missing = copies;
    if (!kind) {
      (needs_one_kind && variables_first ? variables : waiting).emplace(copies, role);
    } else if (!is_taken[*kind]) {
      is_taken[*kind] = true;
      give(role, *kind);
    }
  }
  ByCopies kinds;
  for (std::size_t kind = 0; kind < stock.size(); ++kind) {
    if (!is_taken[kind] && stock[kind] > 0) kinds.emplace(stock[kind], kind);
  }

  // The busiest variable first, each with the smallest kind that is enough.
  while (!variables.empty() && !kinds.empty()) {
    const std::size_t role = take(variables, std::prev(variables.end()));
    const auto enough = kinds.lower_bound(roles[role].copies);
    give(role, take(kinds, enough == kinds.end() ? std::prev(enough) : enough));
  }
  // The largest kind first, to a role that lacks just that many, or else to the one that lacks most.
  while (!waiting.empty() && !kinds.empty()) {
    const std::size_t kind = take(kinds, std::prev(kinds.end()));
    const auto exact = waiting.find(stock[kind]);
    const std::size_t role = take(waiting, exact == waiting.end() ? std::prev(exact) : exact);
    give(role, kind);
    if (casts[role].missing > 0 && !roles[role].needs_one_kind) waiting.emplace(casts[role].missing, role);
  }
  return casts;
}

}  // namespace

std::size_t count_missing(std::span<const Cast> casts) {
  std::size_t missing = 0;
  for (const Cast& cast : casts) missing += cast.missing;
  return missing;
}

// This is bin covering, which no quick method solves exactly. What is lost is the copies of a kind beyond its role's
// need. Serving the variables first loses least, unless kinds are so few that they would take them all.
std::vector<Cast> cast_roles(std::span<const Role> roles, std::span<const std::size_t> stock) {
  return std::ranges::min(share_out(roles, stock, true), share_out(roles, stock, false), {}, count_missing);
}

}  // namespace llang::disguise
