// slice(x, from, to), which refuses an end that lies outside, and x[from:to:by], which takes what there is.

#include <algorithm>

#include "base/format.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/lists.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/operators.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {
namespace {

// Any number further out than this is as good as another, and sums of them cannot overflow.
std::int64_t need_offset(View value, std::string_view what) {
  constexpr std::int64_t far = std::int64_t{1} << 60;
  const Value number = need_integer(value, what);
  if (!number.is(Kind::Big)) return std::clamp(number.integer(), -far, far);
  return std::is_lt(compare_numbers(number, View::integer(0))) ? -far : far;
}

std::int64_t need_end(View value, std::int64_t size, std::string_view what) {
  const std::int64_t offset = need_offset(value, what);
  return offset < 0 ? offset + size : offset;
}

Value stretch_of(View whole, std::int64_t from, std::int64_t to) {
  if (whole.is_text()) return Cells(whole).slice(static_cast<std::size_t>(from), static_cast<std::size_t>(to));
  const List& list = whole.list();
  Value piece(whole.kind(), new List);
  piece.own_list().items.append({list.items.begin() + from, list.items.begin() + to});
  piece.own_list().nesting = list.nesting;
  return piece;
}

}  // namespace

Value builtin_slice(Arguments arguments) {
  const auto size = static_cast<std::int64_t>(need_size(arguments[0], "slice's x"));
  const std::int64_t from = need_end(arguments[1], size, "slice's from");
  const std::int64_t to = need_end(arguments[2], size, "slice's to");
  if (from < 0 || from > to || to > size) {
    fail(format("cannot slice {} from {} to {}", show(arguments[0]), show(arguments[1]), show(arguments[2])),
         format("both must lie within its length, {}, and in order; x[from:to] takes what there is", size));
  }
  return stretch_of(arguments[0], from, to);
}

Value builtin_section(Arguments arguments) {
  const View whole = arguments[0];
  const auto size = static_cast<std::int64_t>(need_size(whole, "what is sliced"));
  const bool has_step = arguments.size() > 3 && !arguments[3].is(Kind::Null);
  const std::int64_t by = has_step ? need_offset(arguments[3], "the step of a slice") : 1;
  if (by == 0) fail("the step of a slice cannot be 0");
  const std::int64_t least = by > 0 ? 0 : -1;
  const std::int64_t most = least + size;
  const auto end = [&](View value, std::int64_t otherwise) {
    return value.is(Kind::Null) ? otherwise : std::clamp(need_end(value, size, "the end of a slice"), least, most);
  };
  const std::int64_t from = end(arguments[1], by > 0 ? least : most);
  const std::int64_t to = end(arguments[2], by > 0 ? most : least);
  if (by == 1) return stretch_of(whole, from, std::max(from, to));
  Value piece = stretch_of(whole, 0, 0);
  for (std::int64_t at = from; by > 0 ? at < to : at > to; at += by) {
    if (whole.is_text()) {
      join_into(piece, stretch_of(whole, at, at + 1));
    } else {
      append_item(piece, whole.list().items[static_cast<std::size_t>(at)]);
    }
  }
  return piece;
}

}  // namespace llang::runtime
