#pragma once

// Lists can share their items, and so hold more than could ever be visited. These walks visit what is shared only once.

#include <map>
#include <set>

#include "runtime/values/value.hpp"

namespace llang::runtime {

// The pairs of inner lists that one comparison has met. Its first difference ends it, so a pair that it meets again
// had none.
class ComparedLists {
 public:
  bool has_met(View first, View second) {
    constexpr std::size_t quickly_compared = 32;
    const bool is_slow = first.list().nesting > 1 || first.list().items.size() > quickly_compared;
    const bool is_shared = first.object().references > 1 || second.object().references > 1;
    return is_slow && is_shared && !pairs_.emplace(&first.list(), &second.list()).second;
  }

 private:
  using Pair = std::pair<const List*, const List*>;
  std::set<Pair, std::less<>, memory::Allocator<Pair>> pairs_;
};

using ChangedLists = std::map<const List*, View, std::less<>, memory::Allocator<std::pair<const List* const, View>>>;

template <typename Change>
Value change_items(const List& list, const Change& change, ChangedLists& changed) {
  Value result = new_list();
  List& own = result.own_list();
  own.nesting = list.nesting;
  own.items.reserve(list.items.size());
  for (const Value& item : list.items) {
    if (!item.is(Kind::List)) {
      own.items.push_back(change(item));
    } else if (const auto known = changed.find(&item.list()); known != changed.end()) {
      own.items.emplace_back(known->second);
    } else {
      own.items.push_back(change_items(item.list(), change, changed));
      if (item.object().references > 1) changed.emplace(&item.list(), own.items.back());
    }
  }
  return result;
}

// `change(value)`, or for a list, one of the same shape with that done to all that is no list.
template <typename Change>
Value change_leaves(View value, const Change& change) {
  if (!value.is(Kind::List)) return change(value);
  ChangedLists changed;
  return change_items(value.list(), change, changed);
}

}  // namespace llang::runtime
