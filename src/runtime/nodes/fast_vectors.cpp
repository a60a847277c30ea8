// Vectors of plain numbers. Each item takes the fast path of its operator, and one that misses makes the whole miss.

#include "runtime/nodes/fast_paths.hpp"
#include "runtime/values/vectors.hpp"

namespace llang::runtime {
namespace {

template <Operator Operation>
[[gnu::always_inline]] inline View calculate_item(View left, View right) {
  if (fast::usually(left.is(Kind::Real)) && fast::usually(right.is(Kind::Real)))
    return fast::FromReal::of(fast::OfReals<Operation>::of(left.real(), right.real()));
  return fast::Arithmetic<Operation>::of(left, right);
}

// These two give the item at an index.
template <Operator Operation, typename Left, typename Right>
[[gnu::always_inline]] inline Value calculate_items(std::size_t size, const Left& left, const Right& right) {
  Value vector = new_vector();
  List::Items& items = vector.sole_list().items;
  items.reserve(size);
  for (std::size_t at = 0; at < size; ++at) {
    if (!items.push_back({}).try_overwrite(calculate_item<Operation>(left(at), right(at)))) return {};
  }
  return vector;
}

template <Operator Operation>
Value calculate_plain(View left, View right) {
  const auto item_of = [](View vector) {
    return [items = vector.list().items.data()](std::size_t at) -> View { return items[at]; };
  };
  const auto always = [](View number) { return [number](std::size_t /*at*/) { return number; }; };
  const std::size_t size = (left.is(Kind::Vector) ? left : right).list().items.size();
  if (right.kind() <= Kind::Real) return calculate_items<Operation>(size, item_of(left), always(right));
  if (left.kind() <= Kind::Real) return calculate_items<Operation>(size, always(left), item_of(right));
  if (left.kind() != right.kind() || right.list().items.size() != size) return {};
  return calculate_items<Operation>(size, item_of(left), item_of(right));
}

}  // namespace

Value calculate_plain_vectors(Operator operation, View left, View right) {
  if (operation == Operator::Plus) return calculate_plain<Operator::Plus>(left, right);
  if (operation == Operator::Minus) return calculate_plain<Operator::Minus>(left, right);
  if (operation == Operator::Times) return calculate_plain<Operator::Times>(left, right);
  return operation == Operator::Divide ? calculate_plain<Operator::Divide>(left, right) : Value();
}

View fast::Dot::of(View left, View right) {
  if (!left.is_list_or_vector() || !right.is_list_or_vector()) return missed();
  const std::span<const Value> first = left.list().items;
  const std::span<const Value> second = right.list().items;
  if (first.size() != second.size()) return missed();
  // While both are reals, the sum stays in a register.
  double real = 0;
  std::size_t at = 0;
  for (; at < first.size() && first[at].is(Kind::Real) && second[at].is(Kind::Real); ++at)
    real += first[at].real() * second[at].real();
  View sum = at == 0 ? View::integer(0) : FromReal::of(real);
  for (; at < first.size(); ++at) sum = Plus::of(sum, Times::of(first[at], second[at]));
  return sum;
}

View fast::Norm::of(View vector) {
  const View squares = Dot::of(vector, vector);
  return is_missed(squares) ? squares : FromReal::of(SquareRoot::of(plain_real(squares)));
}

}  // namespace llang::runtime
