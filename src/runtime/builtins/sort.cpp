#include <algorithm>
#include "base/format.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/machine.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/function.hpp"
#include "runtime/values/lists.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/shared_lists.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {
namespace {

std::weak_ordering order_of_cells(Cell left, Cell right) {
  if (!left.is_part() || !right.is_part()) return left.code <=> right.code;
  const PartTable& parts = *cursor.parts;
  return parts[left.code].number <=> parts[right.code].number;
}

std::weak_ordering order_of(View left, View right, ComparedLists& compared) {
  if (left.is(Kind::Integer) && right.is(Kind::Integer)) return left.integer() <=> right.integer();
  poll();
  const auto rank = [](View value) {
    if (value.is_function() || value.is(Kind::Map)) fail(format("{} cannot be sorted", show(value)));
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

// As order_of, for two integers, two reals or two words. Any others are unordered.
std::partial_ordering plain_order_of(View left, View right) {
  if (left.kind() != right.kind()) return std::partial_ordering::unordered;
  if (left.is(Kind::Integer)) return left.integer() <=> right.integer();
  if (left.is(Kind::Real)) return left.real() <=> right.real();
  const auto is_word = [](const Text& text) { return !text.cells.empty() && text.cells[0].code > U'9'; };
  if (!left.is(Kind::Text) || !is_word(left.text()) || !is_word(right.text())) return std::partial_ordering::unordered;
  poll();
  const auto& first = left.text().cells;
  const auto& second = right.text().cells;
  return std::lexicographical_compare_three_way(first.begin(), first.end(), second.begin(), second.end(),
                                                order_of_cells);
}

// The commonest sorts are of plain values, or of short lists that are told apart by one.
[[gnu::noinline]] bool sorts_before_otherwise(View left, View right) {
  constexpr std::size_t short_enough = 4;
  std::partial_ordering order = plain_order_of(left, right);
  if (left.is_list_or_vector() && right.is_list_or_vector()) {
    const std::size_t both = std::min({left.list().items.size(), right.list().items.size(), short_enough});
    for (std::size_t at = 0; at < both && (at == 0 || std::is_eq(order)); ++at)
      order = plain_order_of(left.list().items[at], right.list().items[at]);
    poll();
    if (std::is_eq(order)) order = std::partial_ordering::unordered;
  }
  if (order != std::partial_ordering::unordered) return std::is_lt(order);
  ComparedLists compared;
  return std::is_lt(order_of(left, right, compared));
}

bool sorts_before(View left, View right) {
  if (left.is(Kind::Integer) && right.is(Kind::Integer)) return left.integer() < right.integer();
  return sorts_before_otherwise(left, right);
}

// The function is called once for each item, in order.
void sort_by_key(std::span<Value> items, View function) {
  if (!function.is_function()) {
    fail(format("sort's key must be a function, not {}", show(function)), "write one such as word => len(word)");
  }
  if (function_of(function).needed > bound_arguments(function).size() + 1) {
    cursor.warnings->give_once("mistaken-key", [&] {
      return Warnings::Wording{
          format("sort gives its key one item at a time, so {} gets no second argument", show(function)),
          "give what to sort by, as in x => -x, and not a comparison"};
    });
  }
  struct Keyed {
    Value key;
    Value item;
  };
  memory::Vector<Keyed> keyed;
  keyed.reserve(items.size());
  for (Value& item : items) {
    Value argument = item;
    keyed.push_back({call_value(function, {&argument, 1}), std::move(item)});
  }
  std::ranges::stable_sort(keyed,
                           [](const Keyed& left, const Keyed& right) { return sorts_before(left.key, right.key); });
  for (std::size_t at = 0; at < items.size(); ++at) items[at] = std::move(keyed[at].item);
}

}  // namespace

Value builtin_sort(Arguments arguments) {
  need_list(arguments[0], "what sort is given");
  Value list = arguments[0];
  auto& items = list.own_list().items;
  if (arguments.size() == 2) {
    sort_by_key(items, arguments[1]);
  } else {
    std::ranges::stable_sort(items, [](View left, View right) { return sorts_before(left, right); });
  }
  return list;
}

}  // namespace llang::runtime
