#include <algorithm>
#include <cmath>
#include <limits>

#include "base/format.hpp"
#include "base/portable_math.hpp"
#include "base/real_from_chars.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/values/big.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/vectors.hpp"

namespace llang::runtime {
namespace {

Value made_whole(View value, std::string_view what, double (*to_whole)(double)) {
  return item_by_item(value, [&](View item) {
    Value number = need_number(item, what);
    return number.is(Kind::Real) ? whole_real_to_integer(to_whole(number.real())) : number;
  });
}

// 1 for an exponent below 0.
BigInteger power_or_one(int base, std::int64_t exponent) {
  return pow(BigInteger(base), static_cast<unsigned>(std::max<std::int64_t>(exponent, 0)));
}

// A half goes away from zero.
BigInteger rounded_quotient(const BigInteger& dividend, const BigInteger& divisor) {
  return (2 * abs(dividend) + divisor) / (2 * divisor) * dividend.sign();
}

Value round_integer(View integer, std::int64_t digits) {
  if (digits >= 0) return integer;
  const BigInteger number = to_big(integer);
  if (static_cast<std::uint64_t>(-digits) > bits_in(number)) return View::integer(0);
  const BigInteger unit = power_or_one(10, -digits);
  return from_big(rounded_quotient(number, unit) * unit);
}

// In integers, since multiplying a real by 100 would itself round: 1.115 is a little less than that, but 100 times it
// comes to 111.5.
Value round_real(double real, std::int64_t digits) {
  constexpr std::int64_t widest = 330;  // no real has a digit that counts further from the point
  constexpr int precision = std::numeric_limits<double>::digits;
  if (digits > widest) return View::real(real);
  if (digits < -widest) return View::real(0);
  int exponent = 0;
  const BigInteger whole(std::ldexp(std::frexp(real, &exponent), precision));
  exponent -= precision;
  const BigInteger units = rounded_quotient(whole * power_or_one(2, exponent) * power_or_one(10, digits),
                                            power_or_one(2, -exponent) * power_or_one(10, -digits));
  const std::string spelling = format("{}e{}", units.str(), -digits);
  double result = 0;
  const bool fits = real_from_chars(spelling.data(), spelling.data() + spelling.size(), result).ec == std::errc{};
  return checked_real(fits ? result : digits < 0 ? HUGE_VAL : real);
}

}  // namespace

Value builtin_floor(Arguments arguments) {
  return made_whole(arguments[0], "floor's n", [](double number) { return std::floor(number); });
}

Value builtin_ceil(Arguments arguments) {
  return made_whole(arguments[0], "ceil's n", [](double number) { return std::ceil(number); });
}

Value builtin_round(Arguments arguments) {
  if (arguments.size() == 1) {
    return made_whole(arguments[0], "round's n", portable::round);
  }
  const std::int64_t digits = need_integer_in(arguments[1], -INT32_MAX, INT32_MAX, "round's digits");
  return item_by_item(arguments[0], [digits](View item) {
    const Value number = need_number(item, "round's n");
    return number.is(Kind::Real) ? round_real(number.real(), digits) : round_integer(number, digits);
  });
}

}  // namespace llang::runtime
