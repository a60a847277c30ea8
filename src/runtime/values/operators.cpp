#include "runtime/values/operators.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "runtime/machine.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/lists.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/shared_lists.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {
namespace {

using syntax::Operator;

bool is_empty(View value) {
  return value.is(Kind::List) ? value.list().items.empty() : value.is_text() && Cells(value).size() == 0;
}

// Then it is neither empty nor a number.
bool starts_as_word(const Text& text) { return !text.cells.empty() && text.cells[0].code > U'9'; }

bool are_equal_lists(const List& left, const List& right, ComparedLists& compared) {
  poll();
  return std::ranges::equal(left.items, right.items, [&](View first, View second) {
    if (!first.is(Kind::List) || !second.is(Kind::List) || first.is_same(second)) return are_equal(first, second);
    return compared.has_met(first, second) || are_equal_lists(first.list(), second.list(), compared);
  });
}

std::string help_for_no_number(Operator operation, View wrong, View other) {
  if (wrong.is_text() && std::ranges::any_of(Cells(wrong), &Cell::is_part))
    return "an ordinary part is a value wherever one can stand; move decoration to a step of its own";
  if (operation == Operator::Times && other.is(Kind::Integer) && other.integer() >= 0) {
    if (wrong.is_text()) return format("to repeat a text, use join(fill({}, {}), \"\")", show(other), show(wrong, 20));
    if (wrong.is(Kind::List) && wrong.list().items.size() == 1)
      return format("to repeat an item, use fill({}, {})", show(other), show(wrong.list().items[0], 20));
    if (wrong.is(Kind::List)) return "a list cannot be repeated; fill(n, item) makes a list of n items";
  }
  return "this operator needs a number on both sides";
}

std::pair<Value, Value> need_numbers(Operator operation, View left, View right) {
  std::optional<Value> first = as_number(left);
  std::optional<Value> second = as_number(right);
  if (first && second) return {std::move(*first), std::move(*second)};
  const View wrong = first ? right : left;
  fail(format("cannot work out {} {} {}: {} is not a number", show(left), partmap::info(token_of(operation)).word,
              show(right), show(wrong)),
       help_for_no_number(operation, wrong, first ? left : right));
}

}  // namespace

bool is_true(View value) {
  switch (value.kind()) {
    case Kind::Integer:
    case Kind::Boolean: return value.integer() != 0;
    case Kind::Real: return value.real() != 0;
    case Kind::Null:
    case Kind::Unset: return false;
    case Kind::Big:
    case Kind::Function: return true;
    case Kind::List: return !is_empty(value);
    case Kind::Cell:
    case Kind::Text: break;
  }
  const auto fits_a_zero = [](Cell cell) {
    return std::u32string_view(U"0.-+").find(cell.code) != std::u32string::npos;
  };
  return !(std::ranges::all_of(Cells(value), fits_a_zero) && counts_as_number(value));
}

bool are_equal(View left, View right) {
  if (left.is_same(right)) return true;
  if (left.is(Kind::Integer) && right.is(Kind::Integer)) return false;
  if (left.is(Kind::Text) && right.is(Kind::Text) && starts_as_word(left.text())) {
    return std::ranges::equal(left.text().cells, right.text().cells, same_cell);
  }
  if (left.is(Kind::Boolean) || right.is(Kind::Boolean)) return is_true(left) == is_true(right);
  if (is_empty(left) && is_empty(right)) return true;
  const auto is_null = [](View value) { return is_empty(value) && !value.is(Kind::Unset); };
  if (is_null(left) || is_null(right)) return false;
  if (left.is(Kind::List) && right.is(Kind::List)) {
    ComparedLists compared;
    return are_equal_lists(left.list(), right.list(), compared);
  }
  // The shorter is the quicker to rule out.
  if (Cells(left).size() > Cells(right).size()) std::swap(left, right);
  if (counts_as_number(left) && counts_as_number(right)) {
    return std::is_eq(compare_numbers(*as_number(left), *as_number(right)));
  }
  return left.is_text() && right.is_text() && std::ranges::equal(Cells(left), Cells(right), same_cell);
}

void add_into(Value& left, View right) {
  if (left.is(Kind::List) && right.is(Kind::List)) return append_items(left, right);
  // A variable that gathers a list may start out unset.
  if (left.is(Kind::List) && is_empty(right)) return;
  if (right.is(Kind::List) && is_empty(left)) {
    left = right;
  } else if (counts_as_number(right) && counts_as_number(left)) {
    left = calculate(Operator::Plus, *as_number(left), *as_number(right));
  } else {
    join_into(left, right);
  }
}

Value negate(View value) {
  return calculate(Operator::Minus, View::integer(0), need_number(value, "what follows a minus"));
}

Value apply(Operator operation, View left, View right) {
  const auto order = [&] {
    const auto [first, second] = need_numbers(operation, left, right);
    return compare_numbers(first, second);
  };
  switch (operation) {
    case Operator::Or: return View::boolean(is_true(left) || is_true(right));
    case Operator::And: return View::boolean(is_true(left) && is_true(right));
    case Operator::Equals: return View::boolean(are_equal(left, right));
    case Operator::Less: return View::boolean(std::is_lt(order()));
    case Operator::Greater: return View::boolean(std::is_gt(order()));
    case Operator::Item: return item_of(left, right);
    case Operator::Paint: return paint(left, right);
    case Operator::Plus: {
      Value sum = left;
      add_into(sum, right);
      return sum;
    }
    case Operator::Minus:
    case Operator::Times:
    case Operator::Divide:
    case Operator::Remainder: break;
  }
  const auto [first, second] = need_numbers(operation, left, right);
  return calculate(operation, first, second);
}

}  // namespace llang::runtime
