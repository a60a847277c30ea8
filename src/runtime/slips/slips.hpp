#pragma once

#include "runtime/values/value.hpp"

// Warnings of what runs, but most likely means something else. None changes a result, and each comes once for the
// place that the cursor is at. Only general code calls them: a fast path must miss where one would be given.
namespace llang::runtime {

// The colour is null or unset.
[[gnu::cold]] void warn_of_missing_colour(View colour);

// Call it where "+" adds as numbers, and the left is a text.
void notice_sum_of_text(View left, View right);

// Call it before "+" joins two lists, of which one came from position(...).
void notice_joined_position(View left, View right);

// Call it with the row of a "print at", if that has several cells and some were moved or turned.
void notice_placed_row(const Text& row);

}  // namespace llang::runtime
