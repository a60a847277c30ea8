#pragma once

#include <span>
#include <string_view>

#include "runtime/values/value.hpp"
#include "tree/tree.hpp"

// A vector is a List under another kind, and every item of it is an Integer, a Big or a Real.
namespace llang::runtime {

inline Value new_vector() { return {Kind::Vector, new List}; }
// The value as an item of a vector. Fails unless it counts as a number.
Value need_vector_item(View value);
Value make_vector(std::span<const Value> items);

// `change(value)`, or for a vector, the vector of what that gives for each item.
template <typename Change>
Value item_by_item(View value, const Change& change) {
  if (!value.is(Kind::Vector)) return change(value);
  Value result = new_vector();
  auto& items = result.sole_list().items;
  items.reserve(value.list().items.size());
  for (const Value& item : value.list().items) items.push_back(change(item));
  return result;
}

// Plus, Minus, Times, Divide or Remainder, where at least one side is a vector.
Value calculate_vectors(tree::Operator operation, View left, View right);

}  // namespace llang::runtime
