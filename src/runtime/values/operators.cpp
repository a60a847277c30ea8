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

std::pair<Value, Value> need_numbers(Operator operation, View left, View right) {
  std::optional<Value> first = as_number(left);
  std::optional<Value> second = as_number(right);
  if (first && second) return {std::move(*first), std::move(*second)};
  const View wrong = first ? right : left;
  const bool has_part = wrong.is_text() && std::ranges::any_of(Cells(wrong), &Cell::is_part);
  fail(format("cannot work out {} {} {}: {} is not a number", show(left), partmap::info(token_of(operation)).word,
              show(right), show(wrong)),
       has_part ? "an ordinary part is a value wherever one can stand; move decoration to a step of its own"
                : "this operator needs a number on both sides");
}

}  // namespace

bool is_true(View value) {
  if (value.is(Kind::Real)) return value.real() != 0;
  if (value.is(Kind::List)) return !is_empty(value);
  if (!value.is_text()) return value.integer() != 0;
  const auto fits_a_zero = [](Cell cell) { return cell.code == U'0' || cell.code == U'.' || cell.code == U'-'; };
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
  // A head that gathers a list may start out unset.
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
  if (operation == Operator::Equals) return View::boolean(are_equal(left, right));
  if (operation == Operator::Item) return item_of(left, right);
  if (operation == Operator::Paint) return paint(left, right);
  if (operation == Operator::Plus) {
    Value sum = left;
    add_into(sum, right);
    return sum;
  }
  const auto [first, second] = need_numbers(operation, left, right);
  if (operation == Operator::Less) return View::boolean(std::is_lt(compare_numbers(first, second)));
  if (operation == Operator::Greater) return View::boolean(std::is_gt(compare_numbers(first, second)));
  return calculate(operation, first, second);
}

}  // namespace llang::runtime
