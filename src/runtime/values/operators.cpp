#include "runtime/values/operators.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "runtime/slips/slips.hpp"
#include "runtime/values/cursor.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/lists.hpp"
#include "runtime/values/maps.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/parts.hpp"
#include "runtime/values/shared_lists.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"
#include "runtime/values/vectors.hpp"

namespace llang::runtime {
namespace {

using tree::Operator;

bool is_empty(View value) {
  if (value.is(Kind::Map)) return as_map(value).size() == 0;
  return value.is_list_or_vector() ? value.list().items.empty() : value.is_text() && Cells(value).size() == 0;
}

// Then it is neither empty nor a number.
bool starts_as_word(const Text& text) { return !text.cells.empty() && text.cells[0].code > U'9'; }

// The empty text counts too.
bool spells_zero(const Text& text) {
  const auto& cells = text.cells;
  const bool has_sign = !cells.empty() && (cells[0].code == U'-' || (cells[0].code == U'+' && text.is_argument));
  const std::size_t first_digit = has_sign ? 1 : 0;
  bool has_point = text.zeros != 0 && text.zeros_have_point;
  for (std::size_t at = std::max<std::size_t>(text.zeros, first_digit); at < cells.size(); ++at) {
    if (cells[at].code != U'0' && (cells[at].code != U'.' || at == first_digit || std::exchange(has_point, true)))
      return false;
    if (at >= UINT32_MAX) continue;
    text.zeros = static_cast<std::uint32_t>(at + 1);
    text.zeros_have_point = has_point;
  }
  return cells.empty() || cells.back().code == U'0';
}

// Whether the two are compared member by member.
bool are_alike_containers(View left, View right) {
  return left.is(Kind::Map) ? right.is(Kind::Map) : left.is_list_or_vector() && right.is_list_or_vector();
}

bool have_equal_members(View left, View right, ComparedLists& compared) {
  poll();
  const auto are_equal_members = [&](View first, View second) {
    if (!are_alike_containers(first, second) || first.is_same(second)) return are_equal(first, second);
    return compared.has_met(first, second) || have_equal_members(first, second, compared);
  };
  if (!left.is(Kind::Map)) return std::ranges::equal(left.list().items, right.list().items, are_equal_members);
  if (as_map(left).size() != as_map(right).size()) return false;
  for (const auto [key, value] : as_map(left)) {  // NOLINT(readability-use-anyofallof): a Map is no standard range
    const Value* const other = as_map(right).find(key);
    if (other == nullptr || !are_equal_members(value, *other)) return false;
  }
  return true;
}

// Where "+" has a vector or a map on one side. False if it joins, as it does beside any text that is no number.
bool add_vector_or_map(Value& left, View right) {
  if (left.is(Kind::Map) || right.is(Kind::Map)) {
    const View other = left.is(Kind::Map) ? right : View(left);
    if (other.is_text() && !other.is(Kind::Unset)) return false;
    refuse_operands(Operator::Plus, left, right, "a map cannot be added", "to give it a key, assign to m[key]");
  }
  const View other = left.is(Kind::Vector) ? right : View(left);
  if (other.is_text() && !counts_as_number(other)) return false;
  left = calculate_vectors(Operator::Plus, left, right);
  return true;
}

bool is_position(View value) { return value.is(Kind::List) && value.list().origin == List::Origin::Position; }

// A list that gathers positions one after another is none itself, even while it holds only the first.
[[gnu::noinline]] void join_positions(Value& left, View right) {
  notice_joined_position(left, right);
  append_items(left, right);
  left.sole_list().origin = List::Origin::JoinedPositions;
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
  refuse_operands(operation, left, right, show(wrong) + " is not a number",
                  help_for_no_number(operation, wrong, first ? left : right));
}

}  // namespace

void refuse_operands(Operator operation, View left, View right, std::string_view reason, std::string help) {
  fail(format("cannot work out {} {} {}: {}", show(left), partmap::info(token_of(operation)).word, show(right), reason),
       std::move(help));
}

bool is_true(View value) {
  switch (value.kind()) {
    case Kind::Integer:
    case Kind::Boolean: return value.integer() != 0;
    case Kind::Real: return value.real() != 0;
    case Kind::Null:
    case Kind::Unset: return false;
    case Kind::Big:
    case Kind::Placed:
    case Kind::Function:
    case Kind::Packed:
    case Kind::Bound: return true;
    case Kind::List:
    case Kind::Vector:
    case Kind::Map: return !is_empty(value);
    case Kind::Cell: return value.cell().code != U'0';
    case Kind::Text: break;
  }
  return !spells_zero(value.text());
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
  if (are_alike_containers(left, right)) {
    ComparedLists compared;
    return have_equal_members(left, right, compared);
  }
  // The shorter is the quicker to rule out.
  if (Cells(left).size() > Cells(right).size()) std::swap(left, right);
  if (counts_as_number(left) && counts_as_number(right)) {
    return std::is_eq(compare_numbers(*as_number(left), *as_number(right)));
  }
  return left.is_text() && right.is_text() && std::ranges::equal(Cells(left), Cells(right), same_cell);
}

void add_into(Value& left, View right) {
  if (left.is(Kind::List) && right.is(Kind::List)) {
    return is_position(left) || is_position(right) ? join_positions(left, right) : append_items(left, right);
  }
  const auto is_vector_or_map = [](View value) { return value.is(Kind::Vector) || value.is(Kind::Map); };
  if (is_vector_or_map(left) || is_vector_or_map(right)) {
    if (!add_vector_or_map(left, right)) join_into(left, right);
    return;
  }
  // A variable that gathers a list may start out unset.
  if (left.is(Kind::List) && is_empty(right)) return;
  if (right.is(Kind::List) && is_empty(left)) {
    left = is_position(right) ? new_list() : Value(right);
    if (is_position(right)) join_positions(left, right);
  } else if (counts_as_number(right) && counts_as_number(left)) {
    if (left.is_text()) notice_sum_of_text(left, right);
    left = calculate(Operator::Plus, *as_number(left), *as_number(right));
  } else {
    join_into(left, right);
  }
}

Value negate(View value) {
  return item_by_item(value, [](View item) {
    return calculate(Operator::Minus, View::integer(0), need_number(item, "what follows a minus"));
  });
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
  if (left.is(Kind::Vector) || right.is(Kind::Vector)) return calculate_vectors(operation, left, right);
  const auto [first, second] = need_numbers(operation, left, right);
  return calculate(operation, first, second);
}

}  // namespace llang::runtime
