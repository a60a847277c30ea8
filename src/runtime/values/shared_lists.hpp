#pragma once

// Lists can share their items, and so hold more than could ever be visited. These walks visit what is shared only once.

#include <map>
#include <set>

#include "runtime/values/value.hpp"

namespace llang::runtime {

// Whether it is worth remembering that it was visited.
inline bool is_slow_to_visit(const List& list) {
  constexpr std::size_t quickly_visited = 32;
  return list.nesting > 1 || list.items.size() > quickly_visited;
}

template <typename Known>
using ByList = std::map<const List*, Known, std::less<>, memory::Allocator<std::pair<const List* const, Known>>>;

// The pairs of inner lists that one comparison has met. Its first difference ends it, so a pair that it meets again
// had none.
class ComparedLists {
 public:
  bool has_met(View first, View second) {
    const bool is_shared = first.object().references > 1 || second.object().references > 1;
    return is_shared && is_slow_to_visit(first.list()) && !pairs_.emplace(&first.list(), &second.list()).second;
  }

 private:
  using Pair = std::pair<const List*, const List*>;
  std::set<Pair, std::less<>, memory::Allocator<Pair>> pairs_;
};

using ChangedLists = ByList<View>;

template <typename Change>
Value change_items(const List& list, const Change& change, ChangedLists& changed) {
  Value result = new_list();
  List& own = result.own_list();
  own.nesting = list.nesting;
  own.items.reserve(list.items.size());
  for (const Value& item : list.items) {
    if (!item.is_list_or_vector()) {
      own.items.push_back(change(item));
    } else if (const auto known = changed.find(&item.list()); known != changed.end()) {
      own.items.push_back(known->second);
    } else {
      own.items.push_back(change_items(item.list(), change, changed));
      if (item.object().references > 1) changed.emplace(&item.list(), own.items.back());
    }
  }
  return result;
}

// `change(value)`, or for a list or vector, a list of the same shape with that done to all that is no list.
template <typename Change>
Value change_leaves(View value, const Change& change) {
  if (!value.is_list_or_vector()) return change(value);
  ChangedLists changed;
  return change_items(value.list(), change, changed);
}

}  // namespace llang::runtime
