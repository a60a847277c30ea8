#include <algorithm>
#include <cmath>
#include <limits>

#include "base/format.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/machine.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/lists.hpp"
#include "runtime/values/maps.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/operators.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {
namespace {

using tree::Operator;

View size_value(std::size_t size) { return View::integer(static_cast<std::int64_t>(size)); }

// Fails before any of a list of that many items is made, if it would not fit.
std::size_t need_room(View count) {
  if (count.is(Kind::Big))
    fail(format("a list of {} items is past any limit on memory", show(count)), "{} cannot lift it that far",
         Setting::MaxMemory);
  if (static_cast<std::uint64_t>(count.integer()) > memory::room() / sizeof(Value)) {
    fail(format("a list of {} items needs more memory than the limit of {}", show(count),
                byte_size(memory::account.limit)),
         "raise the limit with {}", Setting::MaxMemory);
  }
  return static_cast<std::size_t>(count.integer());
}

// False unless both are integers or both reals, and so is their sum.
bool add_plainly(Value& sum, View item) {
  std::int64_t integer = 0;
  if (sum.is(Kind::Integer) && item.is(Kind::Integer))
    return !__builtin_add_overflow(sum.integer(), item.integer(), &integer) &&
           sum.try_overwrite(View::integer(integer));
  return sum.is(Kind::Real) && item.is(Kind::Real) && std::isfinite(sum.real() + item.real()) &&
         sum.try_overwrite(View::real(sum.real() + item.real()));
}

}  // namespace

Range::Range(Arguments arguments)
    : from(arguments.size() > 1 ? need_number(arguments[0], "range's from") : Value(View::integer(0))),
      to(need_number(arguments[arguments.size() > 1 ? 1 : 0], "range's to")),
      by(arguments.size() > 2 ? need_number(arguments[2], "range's by") : Value(View::integer(1))) {
  if (!is_true(by))
    fail(format("a range from {} to {} by zero has no end", show(from), show(to)), "give it a step that is not 0");
}

std::optional<Value> Range::at(std::int64_t index) const {
  if (std::int64_t small = 0; is_small() && !__builtin_mul_overflow(index, by.integer(), &small) &&
                              !__builtin_add_overflow(from.integer(), small, &small)) {
    const bool is_before_end = by.integer() > 0 ? small < to.integer() : small > to.integer();
    return is_before_end ? std::optional<Value>(View::integer(small)) : std::nullopt;
  }
  Value number = calculate(Operator::Plus, from, calculate(Operator::Times, View::integer(index), by));
  const bool is_before_end = compare_numbers(to, number) == compare_numbers(by, View::integer(0));
  if (is_before_end && index > 0 && number.is(Kind::Real) && !to.is(Kind::Big)) {
    // 39 steps of 360.0 / 39 come to a hair under 360, which is the end for all that.
    const double scale = std::max(std::abs(to_real(from)), std::abs(to_real(to)));
    const double rounding = std::min(4 * std::numeric_limits<double>::epsilon() * scale, std::abs(to_real(by)) / 4);
    if (std::abs(to_real(to) - number.real()) <= rounding) return std::nullopt;
  }
  return is_before_end ? std::optional(std::move(number)) : std::nullopt;
}

Value builtin_len(Arguments arguments) {
  return size_value(arguments[0].is(Kind::Map) ? as_map(arguments[0]).size() : need_size(arguments[0], "len's x"));
}

Value builtin_range(Arguments arguments) {
  const Range range(arguments);
  Value list = new_list();
  if (!range.at(0)) return list;
  const Value steps = calculate(Operator::Divide, calculate(Operator::Minus, range.to, range.from), range.by);
  list.own_list().items.reserve(need_room(builtin_floor({&steps, 1})) + 1);
  for (std::int64_t index = 0; std::optional<Value> number = range.at(index); ++index) {
    list.own_list().items.push_back(std::move(*number));
  }
  return list;
}

Value builtin_fill(Arguments arguments) {
  const Value count = need_integer(arguments[0], "fill's n");
  if (std::is_lt(compare_numbers(count, View::integer(0))))
    fail(format("fill's n must not be negative, as {} is", show(count)));
  Value list = new_list();
  list.own_list().items.reserve(need_room(count));
  if (count.integer() == 0) return list;
  append_item(list, arguments[1]);
  list.own_list().items.append_copies(static_cast<std::size_t>(count.integer()) - 1, arguments[1]);
  return list;
}

Value builtin_sum(Arguments arguments) {
  Value sum = View::integer(0);
  for (const Value& item : need_list(arguments[0], "what sum is given").items) {
    if (add_plainly(sum, item)) continue;
    poll();
    add_into(sum, item.is(Kind::Vector) ? item : need_number(item, "each item of a sum"));
  }
  return sum;
}

Value builtin_reverse(Arguments arguments) {
  need_size(arguments[0], "reverse's x");
  Value result = arguments[0];
  if (result.is_list_or_vector()) std::ranges::reverse(result.own_list().items);
  if (!result.is(Kind::Text)) return result;
  Text& text = result.own_text();
  if (!text.placements.empty()) text.placements.resize(text.cells.size());
  std::ranges::reverse(text.cells);
  std::ranges::reverse(text.placements);
  return result;
}

Value builtin_zip(Arguments arguments) {
  std::size_t shortest = SIZE_MAX;
  for (const Value& row : arguments) shortest = std::min(shortest, need_size(row, "each value of zip"));
  Value zipped = new_list();
  zipped.sole_list().items.reserve(shortest);
  for (std::size_t at = 0; at < shortest; ++at) {
    Value group = new_list();
    group.sole_list().items.reserve(arguments.size());
    for (const Value& row : arguments) append_item(group, item_of(row, size_value(at)));
    append_item(zipped, std::move(group));
  }
  return zipped;
}

Value builtin_unpack(Arguments arguments) {
  const View row = arguments[0];
  if (row.is_list_or_vector() && arguments[1].is_same(size_value(row.list().items.size()))) return row;
  const auto names = static_cast<std::uint64_t>(need_integer_in(arguments[1], 0, INT32_MAX, "unpack's n"));
  if (!row.is_list_or_vector() && (!row.is_text() || row.is(Kind::Unset))) {
    fail(format("cannot unpack {} into {}", show(row), counted(names, "name")),
         "only a list, a vector or a text can be unpacked");
  }
  if (const std::size_t size = need_size(row, "unpack's x"); size != names) {
    fail(format("cannot unpack {} into {}: {}", counted(size, row.is_text() ? "cell" : "item"), counted(names, "name"),
                show(row)),
         "there must be one name for each");
  }
  return row;
}

}  // namespace llang::runtime
