#pragma once

#include <span>

#include "runtime/values/value.hpp"

namespace llang::runtime {

Value make_list(std::span<const Value> items);
// Adds an item to a list. Fails past the limit on nesting.
void append_item(Value& list, Value item);
void append_items(Value& list, View more);

// An item of a list or vector, a cell of a text, or what a map has for a key.
Value item_of(View container, View index);
// Where `root ITEM i ITEM j` is kept, in lists that nothing else holds. One past the end makes a new, unset item, and
// so does a new key.
Value& item_place(Value& root, std::span<const Value> indexes);
void assign_item(Value& root, std::span<const Value> indexes, Value item);

// Of a list, a vector or a text.
std::size_t need_size(View value, std::string_view what);
// Fails with "`what` must be a list, not ...". A vector will do.
const List& need_list(View value, std::string_view what);

}  // namespace llang::runtime
