#include <algorithm>
#include <boost/algorithm/searching/knuth_morris_pratt.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <cmath>
#include <limits>

#include "base/format.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/machine.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/lists.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/operators.hpp"
#include "runtime/values/shared_lists.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {
namespace {

using syntax::Operator;

View size_value(std::size_t size) { return View::integer(static_cast<std::int64_t>(size)); }

std::size_t need_size(View value, std::string_view what) {
  if (value.is(Kind::List)) return value.list().items.size();
  if (!value.is_text())
    fail(format("{} must be a list or a text, not {}", what, show(value)), "text(...) makes a text of any value");
  return Cells(value).size();
}

// A number counts as its digits.
Value need_text(View value, std::string_view what) {
  if (value.is(Kind::List) || value.is(Kind::Function)) fail(format("{} must be a text, not {}", what, show(value)));
  return value.is(Kind::Unset) ? Value(View::null()) : to_text(value);
}

struct Identity {
  char32_t operator()(Cell cell) const { return identity_of(cell); }
};

// Where `wanted` is first found, from `from` on, or else the end.
std::size_t search(const Cells& cells, const Cells& wanted, std::size_t from) {
  const auto identities = [](const Cell* cell) { return boost::make_transform_iterator(cell, Identity()); };
  const auto first = identities(cells.begin() + from);
  const auto last = identities(cells.end());
  // The plain search needs no table, but a long text could make it quadratic.
  constexpr std::size_t short_enough = 8;
  const auto found = wanted.size() <= short_enough
                         ? std::search(first, last, identities(wanted.begin()), identities(wanted.end()))
                         : boost::algorithm::knuth_morris_pratt_search(first, last, identities(wanted.begin()),
                                                                       identities(wanted.end()))
                               .first;
  poll();
  return static_cast<std::size_t>(found.base() - cells.begin());
}

std::weak_ordering order_of_cells(Cell left, Cell right) {
  if (!left.is_part() || !right.is_part()) return left.code <=> right.code;
  const PartTable& parts = Machine::current().parts;
  return parts[left.code].number <=> parts[right.code].number;
}

std::weak_ordering order_of(View left, View right, ComparedLists& compared) {
  if (left.is(Kind::Integer) && right.is(Kind::Integer)) return left.integer() <=> right.integer();
  poll();
  const auto rank = [](View value) {
    if (value.is(Kind::Function)) fail(format("{} cannot be sorted", show(value)));
    return counts_as_number(value) ? 0 : value.is_text() ? 1 : 2;
  };
  const int left_rank = rank(left);
  if (const int right_rank = rank(right); left_rank != right_rank) return left_rank <=> right_rank;
  if (left_rank == 0) return compare_numbers(*as_number(left), *as_number(right));
  const auto in_turn = [](const auto& first, const auto& second, const auto& order) {
    return std::lexicographical_compare_three_way(first.begin(), first.end(), second.begin(), second.end(), order);
  };
  if (left_rank == 1) return in_turn(Cells(left), Cells(right), order_of_cells);
  if (left.is_same(right)) return std::weak_ordering::equivalent;
  return in_turn(left.list().items, right.list().items, [&](View first, View second) {
    const bool is_settled = first.is(Kind::List) && second.is(Kind::List) && compared.has_met(first, second);
    return is_settled ? std::weak_ordering::equivalent : order_of(first, second, compared);
  });
}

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

}  // namespace

Range::Range(Arguments arguments)
    : from(need_number(arguments[0], "range's from")),
      to(need_number(arguments[1], "range's to")),
      by(arguments.size() > 2 ? need_number(arguments[2], "range's by") : Value(View::integer(1))) {
  if (!is_true(by))
    fail(format("a range from {} to {} by zero has no end", show(from), show(to)), "give it a step that is not 0");
}

std::optional<Value> Range::at(std::int64_t index) const {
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

Value builtin_len(Arguments arguments) { return size_value(need_size(arguments[0], "len's x")); }

Value builtin_slice(Arguments arguments) {
  const auto size = static_cast<std::int64_t>(need_size(arguments[0], "slice's x"));
  const auto need_bound = [&](View value, std::string_view what) {
    const Value bound = need_integer(value, what);
    return bound.is(Kind::Big) ? -1 : bound.integer();
  };
  const std::int64_t from = need_bound(arguments[1], "slice's from");
  const std::int64_t to = need_bound(arguments[2], "slice's to");
  if (from < 0 || from > to || to > size) {
    fail(format("cannot slice {} from {} to {}", show(arguments[0]), show(arguments[1]), show(arguments[2])),
         format("both must be from 0 to its length, {}, and in order", size));
  }
  if (!arguments[0].is(Kind::List))
    return Cells(arguments[0]).slice(static_cast<std::size_t>(from), static_cast<std::size_t>(to));
  const List& whole = arguments[0].list();
  Value piece = new_list();
  piece.own_list().items.assign(whole.items.begin() + from, whole.items.begin() + to);
  piece.own_list().nesting = whole.nesting;
  return piece;
}

Value builtin_find(Arguments arguments) {
  const std::size_t size = need_size(arguments[0], "find's x");
  std::size_t found = 0;
  if (arguments[0].is(Kind::List)) {
    while (found < size && !are_equal(arguments[0].list().items[found], arguments[1])) ++found;
  } else {
    const Value wanted = need_text(arguments[1], "what find looks for in a text");
    if (Cells(wanted).size() == 0) return size_value(0);
    found = search(Cells(arguments[0]), Cells(wanted), 0);
  }
  return found < size ? size_value(found) : View::integer(-1);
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
  if (count.integer() > 0) append_item(list, arguments[1]);
  list.own_list().items.resize(static_cast<std::size_t>(count.integer()), arguments[1]);
  return list;
}

Value builtin_sort(Arguments arguments) {
  need_list(arguments[0], "what sort is given");
  Value list = arguments[0];
  std::ranges::stable_sort(list.own_list().items, [](View left, View right) {
    // order_of would agree, but calling it slows the commonest sort.
    if (left.is(Kind::Integer) && right.is(Kind::Integer)) return left.integer() < right.integer();
    ComparedLists compared;
    return std::is_lt(order_of(left, right, compared));
  });
  return list;
}

Value builtin_split(Arguments arguments) {
  const Value text = need_text(arguments[0], "split's text");
  const Value by = need_text(arguments[1], "split's by");
  const Cells cells(text);
  const Cells separator(by);
  Value pieces = new_list();
  if (separator.size() == 0) {
    for (std::size_t at = 0; at < cells.size(); ++at) append_item(pieces, cells.slice(at, at + 1));
    return pieces;
  }
  for (std::size_t from = 0; from <= cells.size();) {
    const std::size_t to = search(cells, separator, from);
    append_item(pieces, cells.slice(from, to));
    from = to + separator.size();
  }
  return pieces;
}

Value builtin_join(Arguments arguments) {
  const auto& items = need_list(arguments[0], "what join is given").items;
  const Value by = need_text(arguments[1], "join's by");
  std::uint64_t least_cells = items.empty() ? 0 : (items.size() - 1) * Cells(by).size();
  for (const Value& item : items) least_cells += Cells(item).size();
  memory::require(least_cells, sizeof(Cell));
  Value text = new_text();
  for (const Value& item : items) {
    if (&item != items.data()) append_cells(text.own_text(), by);
    append_cells(text.own_text(), item);
  }
  return text;
}

Value builtin_args(Arguments /*arguments*/) { return Machine::current().arguments; }

Value builtin_char(Arguments arguments) {
  const auto code = static_cast<char32_t>(need_integer_in(arguments[0], 0, last_code_point, "char's code"));
  if (!is_code_point(code)) fail(format("{} is the code of no character", show(arguments[0])));
  return View::cell({to_lower(code)});
}

Value builtin_code(Arguments arguments) {
  const Value text = need_text(arguments[0], "code's character");
  const Cells cells(text);
  if (cells.size() != 1 || cells[0].is_part()) fail(format("code needs one character, not {}", show(arguments[0])));
  return View::integer(cells[0].code);
}

Value builtin_text(Arguments arguments) {
  Value text = to_text(arguments[0]);
  if (Cells(text).is_argument()) text.own_text().is_argument = false;
  return text;
}

Value builtin_debug(Arguments arguments) {
  constexpr std::size_t widest = 1000;
  Machine& machine = Machine::current();
  machine.host.note(
      format("{}: debug: {}", describe(machine.program.source->locate(cursor.at)), show(arguments[0], widest)));
  return arguments[0];
}

}  // namespace llang::runtime
