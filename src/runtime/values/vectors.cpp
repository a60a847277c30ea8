#include "runtime/values/vectors.hpp"

#include "base/format.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/operators.hpp"
#include "runtime/values/show.hpp"

namespace llang::runtime {
namespace {

using tree::Operator;

Value with_number(Operator operation, View left, View right) {
  const bool is_vector_first = left.is(Kind::Vector);
  const View other = is_vector_first ? right : left;
  const std::optional<Value> number = as_number(other);
  if (!number) {
    refuse_operands(operation, left, right, format("{} is neither a number nor a vector", show(other)),
                    other.is(Kind::List) ? "vec(...) makes a vector of a list" : "");
  }
  return is_vector_first ? item_by_item(left, [&](View item) { return calculate(operation, item, *number); })
                         : item_by_item(right, [&](View item) { return calculate(operation, *number, item); });
}

}  // namespace

Value need_vector_item(View value) { return need_number(value, "each item of a vector"); }

Value make_vector(std::span<const Value> items) {
  Value vector = new_vector();
  auto& numbers = vector.sole_list().items;
  numbers.reserve(items.size());
  for (const Value& item : items) numbers.push_back(item.kind() <= Kind::Real ? item : need_vector_item(item));
  return vector;
}

Value calculate_vectors(Operator operation, View left, View right) {
  if (left.kind() != right.kind()) return with_number(operation, left, right);
  const auto& others = right.list().items;
  if (left.list().items.size() != others.size()) {
    refuse_operands(operation, left, right,
                    format("one has {} and the other {}", counted(left.list().items.size(), "item"), others.size()),
                    "two vectors must have the same length");
  }
  const Value* other = others.data();
  return item_by_item(left, [&](View item) { return calculate(operation, item, *other++); });
}

}  // namespace llang::runtime
