#include <cmath>
#include <numbers>

#include "base/format.hpp"
#include "base/portable_math.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/values/big.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/operators.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"
#include "runtime/values/vectors.hpp"

namespace llang::runtime {
namespace {

int sign_of(View number) {
  const auto order = compare_numbers(number, View::integer(0));
  return std::is_lt(order) ? -1 : std::is_gt(order) ? 1 : 0;
}

Value extreme(Arguments arguments, std::strong_ordering better, std::string_view what) {
  std::optional<Value> best;
  const auto consider = [&](View value) {
    Value number = value.kind() <= Kind::Real ? Value(value) : need_number(value, what);
    if (!best || compare_numbers(number, *best) == better) best = std::move(number);
  };
  if (arguments.size() == 1 && arguments[0].is_list_or_vector()) {
    for (const Value& item : arguments[0].list().items) consider(item);
  } else {
    for (const Value& argument : arguments) consider(argument);
  }
  if (!best) fail("an empty list has no least or greatest number");
  return std::move(*best);
}

Value integer_power(View base, View exponent) {
  const BigInteger number = to_big(base);
  // The powers of 0, 1 and -1 repeat, however large the exponent.
  if (abs(number) <= 1)
    return sign_of(exponent) == 0 ? Value(View::integer(1))
                                  : from_big(bit_test(to_big(exponent), 0) ? number : abs(number));
  const double bits_in_base =
      bits_in(number) > 64 ? static_cast<double>(bits_in(number) - 1) : portable::log(std::abs(to_real(base)), 2);
  try {
    require_bits(exponent.is(Kind::Big) ? HUGE_VAL : bits_in_base * to_real(exponent));
    return from_big(pow(number, static_cast<unsigned>(exponent.integer())));
  } catch (const RuntimeError& problem) {
    fail(format("pow({}, {}) is too large: {}", show(base, 20), show(exponent, 20), problem.message), problem.help);
  }
}

Value absolute(View value) {
  Value number = need_number(value, "abs's n");
  if (number.is(Kind::Real)) return View::real(std::abs(number.real()));
  return sign_of(number) < 0 ? negate(number) : number;
}

Value square_root(View value) {
  const Value number = need_number(value, "sqrt's n");
  if (sign_of(number) < 0) fail(format("{} is negative, so it has no square root", show(value)));
  // An integer too large for a real may have a root that is not. Past this size the root's fraction is lost anyway.
  constexpr std::size_t bits_of_a_whole_root = 256;
  const bool is_huge = number.is(Kind::Big) && bits_in(to_big(number)) > bits_of_a_whole_root;
  return View::real(is_huge ? to_real(from_big(sqrt(to_big(number)))) : std::sqrt(to_real(number)));
}

// A positive number as real * 2^doublings, since an integer may be too large for a real, but its logarithm is not.
struct Scaled {
  double real;
  std::size_t doublings = 0;

  [[nodiscard]] double log() const { return portable::log(real) + static_cast<double>(doublings) * std::numbers::ln2; }
};

Scaled need_positive(View value, std::string_view what) {
  const Value number = need_number(value, what);
  if (sign_of(number) <= 0) fail(format("{} must be above 0, not {}", what, show(value)));
  constexpr std::size_t kept_bits = 1000;
  const std::size_t bits = number.is(Kind::Big) ? bits_in(to_big(number)) : 0;
  if (bits <= kept_bits) return {to_real(number)};
  return {to_real(from_big(to_big(number) >> (bits - kept_bits))), bits - kept_bits};
}

template <typename Operation>
Value bitwise(Arguments arguments, std::string_view what, Operation operation) {
  const Value left = need_integer(arguments[0], what);
  const Value right = need_integer(arguments[1], what);
  if (left.is(Kind::Integer) && right.is(Kind::Integer))
    return View::integer(operation(left.integer(), right.integer()));
  return from_big(operation(to_big(left), to_big(right)));
}

}  // namespace

Value builtin_number(Arguments arguments) {
  const bool is_empty = arguments[0].is_text() && Cells(arguments[0]).size() == 0;
  if (std::optional<Value> number = is_empty ? std::nullopt : as_number(arguments[0])) return std::move(*number);
  return arguments.size() > 1 ? View(arguments[1]) : View::null();
}

Value builtin_abs(Arguments arguments) { return item_by_item(arguments[0], absolute); }

Value builtin_min(Arguments arguments) { return extreme(arguments, std::strong_ordering::less, "each value of min"); }
Value builtin_max(Arguments arguments) {
  return extreme(arguments, std::strong_ordering::greater, "each value of max");
}

Value builtin_pow(Arguments arguments) {
  const Value base = need_number(arguments[0], "pow's base");
  const Value exponent = need_number(arguments[1], "pow's exponent");
  if (!base.is(Kind::Real) && !exponent.is(Kind::Real) && sign_of(exponent) >= 0) return integer_power(base, exponent);
  const double power = portable::pow(to_real(base), to_real(exponent));
  if (std::isfinite(power)) return View::real(power);
  fail(format("pow({}, {}) {}", show(base, 20), show(exponent, 20),
              std::isnan(power)    ? "is no real number"
              : sign_of(base) == 0 ? "divides by zero"
                                   : "overflows: it is too large for a real"));
}

Value builtin_sqrt(Arguments arguments) { return item_by_item(arguments[0], square_root); }

Value builtin_exp(Arguments arguments) {
  const double power = portable::exp(need_real(arguments[0], "exp's n"));
  if (!std::isfinite(power)) fail(format("exp({}) overflows: it is too large for a real", show(arguments[0], 20)));
  return View::real(power);
}

Value builtin_log(Arguments arguments) {
  const Scaled number = need_positive(arguments[0], "log's n");
  if (arguments.size() == 1) return View::real(number.log());
  const Scaled base = need_positive(arguments[1], "log's base");
  if (base.real == 1) fail("log's base cannot be 1: all its powers are 1");
  const bool are_reals = number.doublings == 0 && base.doublings == 0;
  return View::real(are_reals ? portable::log(number.real, base.real) : number.log() / base.log());
}

Value builtin_bitand(Arguments arguments) { return bitwise(arguments, "each value of bitand", std::bit_and()); }
Value builtin_bitor(Arguments arguments) { return bitwise(arguments, "each value of bitor", std::bit_or()); }
Value builtin_bitxor(Arguments arguments) { return bitwise(arguments, "each value of bitxor", std::bit_xor()); }

Value builtin_shift(Arguments arguments) {
  Value number = need_integer(arguments[0], "shift's n");
  const Value count = need_integer(arguments[1], "shift's left");
  if (number.is(Kind::Integer) && count.is(Kind::Integer) && count.integer() > -63 && count.integer() < 63) {
    if (count.integer() <= 0) return View::integer(number.integer() >> -count.integer());
    return calculate(tree::Operator::Times, number, View::integer(std::int64_t{1} << count.integer()));
  }
  const BigInteger big = to_big(number);
  const double bits = count.is(Kind::Big) ? sign_of(count) * HUGE_VAL : to_real(count);
  if (big.is_zero() || -bits > static_cast<double>(bits_in(big))) return View::integer(big < 0 ? -1 : 0);
  try {
    require_bits(static_cast<double>(bits_in(big)) + bits);
    return from_big(bits < 0 ? big >> static_cast<unsigned>(-bits) : big << static_cast<unsigned>(bits));
  } catch (const RuntimeError& problem) {
    fail(format("shift({}, {}) is too large: {}", show(number, 20), show(count, 20), problem.message), problem.help);
  }
}

}  // namespace llang::runtime
