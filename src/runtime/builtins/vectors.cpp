#include "runtime/values/vectors.hpp"

#include <array>
#include <cmath>

#include "base/format.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/show.hpp"

namespace llang::runtime {
namespace {

using tree::Operator;

// A list of numbers will do.
Value need_vector(View value, std::string_view what) {
  if (!value.is_list_or_vector()) fail(format("{} must be a vector, not {}", what, show(value)), "vec(...) makes one");
  return value.is(Kind::Vector) ? Value(value) : make_vector(value.list().items);
}

Value dot_product(Arguments left, Arguments right) {
  Value sum = View::integer(0);
  for (std::size_t at = 0; at < left.size(); ++at) {
    sum = calculate(Operator::Plus, sum, calculate(Operator::Times, left[at], right[at]));
  }
  return sum;
}

}  // namespace

Value builtin_vec(Arguments arguments) {
  const bool is_one_list = arguments.size() == 1 && arguments[0].is_list_or_vector();
  return make_vector(is_one_list ? Arguments(arguments[0].list().items) : arguments);
}

Value builtin_dot(Arguments arguments) {
  const Value a = need_vector(arguments[0], "dot's a");
  const Value b = need_vector(arguments[1], "dot's b");
  if (a.list().items.size() != b.list().items.size()) {
    fail(format("dot needs two vectors of the same length, not {} and {}", show(a), show(b)));
  }
  return dot_product(a.list().items, b.list().items);
}

Value builtin_cross(Arguments arguments) {
  const Value first = need_vector(arguments[0], "cross's a");
  const Value second = need_vector(arguments[1], "cross's b");
  const Arguments a = first.list().items;
  const Arguments b = second.list().items;
  if (a.size() != 3 || b.size() != 3) {
    fail(format("cross needs two vectors of 3 items, not {} and {}", show(first), show(second)));
  }
  const auto across = [&](std::size_t i, std::size_t j) {
    if (a[i].is(Kind::Real) && a[j].is(Kind::Real) && b[i].is(Kind::Real) && b[j].is(Kind::Real)) {
      const double real = a[i].real() * b[j].real() - a[j].real() * b[i].real();
      if (std::isfinite(real)) return Value(View::real(real));
    }
    const Value forwards = calculate(Operator::Times, a[i], b[j]);
    return calculate(Operator::Minus, forwards, calculate(Operator::Times, a[j], b[i]));
  };
  return make_vector(std::array{across(1, 2), across(2, 0), across(0, 1)});
}

Value builtin_norm(Arguments arguments) {
  const Value vector = need_vector(arguments[0], "norm's v");
  return builtin_sqrt(std::array{dot_product(vector.list().items, vector.list().items)});
}

}  // namespace llang::runtime
