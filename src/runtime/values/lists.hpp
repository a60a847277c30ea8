#pragma once

#include <span>

#include "runtime/values/value.hpp"

namespace llang::runtime {

// Adds an item to a list. Fails past the limit on nesting.
void append_item(Value& list, Value item);
void append_items(Value& list, View more);

// An item of a list, or a cell of a text.
Value item_of(View container, View index);
// Where `root ITEM i ITEM j` is kept, in lists that nothing else holds. One past the end makes a new, unset item.
Value& item_place(Value& root, std::span<const Value> indexes);
void assign_item(Value& root, std::span<const Value> indexes, Value item);

// Fails with "`what` must be a list, not ...".
const List& need_list(View value, std::string_view what);

}  // namespace llang::runtime
