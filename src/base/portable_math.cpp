// Each function splits its argument into a multiple of 1/128 and a small rest. A table has the function's value at the
// multiple, to 32 digits, and a few terms of a series give the correction for the rest. For sin(0.3) the multiple is
// 38/128 and the rest r is 0.003125, so it is sin(38/128) cos(r) + cos(38/128) sin(r). Only the last addition rounds in
// a way that shows. The compiler works out the tables, from the same series taken much further.
#include "base/portable_math.hpp"

#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <numbers>
#include <utility>

#include "base/double_double.hpp"

namespace llang::portable {
namespace {

using Wide = DoubleDouble;

constexpr double steps_per_unit = 128;
constexpr Wide wide_pi{std::numbers::pi, 0x1.1a62633145c07p-53};
constexpr Wide wide_ln2{std::numbers::ln2, 0x1.abc9e3b39803fp-56};

// first + first * ratio(1) + first * ratio(1) * ratio(2) + ...
template <typename Ratio>
constexpr Wide sum_of_series(Wide first, Ratio ratio) {
  constexpr double negligible = 1e-26;
  Wide sum = first;
  Wide term = first;
  for (int n = 1; term.high > negligible || term.high < -negligible; ++n) {
    term = term * ratio(static_cast<double>(n));
    sum = sum + term;
  }
  return sum;
}

constexpr Wide slow_sin(double x) {
  return sum_of_series({x}, [x](double n) { return Wide{-x * x} / Wide{2 * n * (2 * n + 1)}; });
}
constexpr Wide slow_cos(double x) {
  return sum_of_series({1}, [x](double n) { return Wide{-x * x} / Wide{2 * n * (2 * n - 1)}; });
}
constexpr Wide slow_exp(double x) {
  return sum_of_series({1}, [x](double n) { return Wide{x} / Wide{n}; });
}
// Euler's series, which unlike Taylor's is quick up to 1.
constexpr Wide slow_atan(double x) {
  return sum_of_series(Wide{x} / Wide{1 + x * x},
                       [x](double n) { return Wide{2 * n * x * x} / Wide{(2 * n + 1) * (1 + x * x)}; });
}
constexpr Wide slow_log(double x) {
  const double below = (x - 1) * (x - 1);
  const double above = (x + 1) * (x + 1);
  return sum_of_series(Wide{2 * (x - 1)} / Wide{x + 1},
                       [=](double n) { return Wide{(2 * n - 1) * below} / Wide{(2 * n + 1) * above}; });
}

// One constant for each entry, since compilers limit the work that may go into a single one.
template <Wide (*Function)(double), int Step>
constexpr Wide table_entry = Function(Step / steps_per_unit);

template <Wide (*Function)(double), int First, int... Offsets>
constexpr std::array<Wide, sizeof...(Offsets)> table_of(std::integer_sequence<int, Offsets...> /*offsets*/) {
  return {table_entry<Function, First + Offsets>...};
}

// At each multiple of 1/128, from First/128 to Last/128.
template <Wide (*Function)(double), int First, int Last>
Wide look_up(double multiple) {
  static constexpr auto table = table_of<Function, First>(std::make_integer_sequence<int, Last - First + 1>());
  return table[static_cast<std::size_t>(static_cast<int>(multiple * steps_per_unit) - First)];
}

// Adding a large number and taking it off again rounds away all that is finer than its last bit.
double nearest_whole(double number) { return (number + 0x1.8p52) - 0x1.8p52; }
double nearest_multiple(double number) { return (number + 0x1.8p45) - 0x1.8p45; }

// along * cos(r) + across * sin(r), for a small r.
Wide turned(Wide along, Wide across, double r) {
  const double square = r * r;
  const double cos_less_one = square * (-1.0 / 2 + square * (1.0 / 24 - square * (1.0 / 720)));
  const double sin_less_r = r * square * (-1.0 / 6 + square * (1.0 / 120 - square * (1.0 / 5040)));
  const Wide slope = exact_product(across.high, r);
  const Wide sum = exact_sum(along.high, slope.high);
  const double lost = sum.low + slope.low + along.low + across.low * r;
  return ordered_sum(sum.high, lost + (along.high * cos_less_one + across.high * sin_less_r));
}

Wide wide_sin(double size) {
  const double step = nearest_multiple(size);
  return turned(look_up<slow_sin, 0, 128>(step), look_up<slow_cos, 0, 128>(step), size - step);
}

Wide wide_cos(double size) {
  const double step = nearest_multiple(size);
  return turned(look_up<slow_cos, 0, 128>(step), -look_up<slow_sin, 0, 128>(step), size - step);
}

// Of rise / run, where 0 <= rise <= run.
Wide wide_atan(double rise, double run) {
  const double rough = rise == 0 ? 0 : rise / run;
  if (rough < 0x1p-60) return {rough};
  int scale = 0;
  run = std::frexp(run, &scale);
  rise = std::ldexp(rise, -scale);
  const double step = nearest_multiple(rough);
  const Wide t = (Wide{rise} - exact_product(step, run)) / (Wide{run} + exact_product(step, rise));
  const double square = t.high * t.high;
  const double atan_less_t = t.high * square * (-1.0 / 3 + square * (1.0 / 5 - square * (1.0 / 7 - square / 9)));
  return look_up<slow_atan, 0, 128>(step) + ordered_sum(t.high, t.low + atan_less_t);
}

Wide wide_log(double number) {
  int doublings = 0;
  double fraction = std::frexp(number, &doublings);
  // Around 1 the result is tiny, and must not be the difference of two large terms.
  if (fraction < 0.75) {
    fraction *= 2;
    --doublings;
  }
  const double step = nearest_multiple(fraction);
  const Wide t = Wide{2 * (fraction - step)} / exact_sum(fraction, step);
  const double square = t.high * t.high;
  const double log_less_t = t.high * square * (1.0 / 12 + square * (1.0 / 80 + square * (1.0 / 448)));
  const Wide of_fraction = look_up<slow_log, 96, 192>(step) + ordered_sum(t.high, t.low + log_less_t);
  return wide_ln2 * Wide{static_cast<double>(doublings)} + of_fraction;
}

// Past this, e to that power is too large for a double, or too small.
constexpr double largest_power = 800;

double exp_of_wide(Wide power) {
  const double doublings = nearest_whole(power.high * std::numbers::log2e);
  const Wide reduced = power - wide_ln2 * Wide{doublings};
  const double step = nearest_multiple(reduced.high);
  const Wide rest = exact_sum(reduced.high - step, reduced.low);
  const double r = rest.high;
  const double curve = r * r * (1.0 / 2 + r * (1.0 / 6 + r * (1.0 / 24 + r * (1.0 / 120 + r * (1.0 / 720)))));
  const Wide at_step = look_up<slow_exp, -45, 45>(step);
  const Wide result = at_step + at_step * ordered_sum(r, rest.low + curve);
  return std::ldexp(result.high, static_cast<int>(doublings));
}

double out_of_range(double power) { return power > 0 ? std::numeric_limits<double>::infinity() : 0; }

// Quicker than by logarithms, and right even if the result is exactly halfway between two doubles, as 10^23 is.
Wide whole_power(double base, int exponent) {
  if (exponent == 1) return {base};
  const Wide root = whole_power(base, exponent / 2);
  return exponent % 2 == 0 ? root * root : root * root * Wide{base};
}

double positive_power(double base, double exponent) {
  if (exponent == 0 || base == 1) return 1;
  if (base == 0) return out_of_range(-exponent);
  if (exponent == 0.5) return std::sqrt(base);
  if (exponent >= 1 && exponent <= 32 && exponent == nearest_whole(exponent) && base > 1e-8 && base < 1e8) {
    return whole_power(base, static_cast<int>(exponent)).high;
  }
  const Wide logarithm = wide_log(base);
  const double rough = logarithm.high * exponent;
  return std::abs(rough) > largest_power ? out_of_range(rough) : exp_of_wide(logarithm * Wide{exponent});
}

}  // namespace

double sin(double angle) { return std::copysign(wide_sin(std::abs(angle)).high, angle); }

double cos(double angle) { return wide_cos(std::abs(angle)).high; }

double tan(double angle) { return std::copysign((wide_sin(std::abs(angle)) / wide_cos(std::abs(angle))).high, angle); }

double atan2(double y, double x) {
  const double height = std::abs(y);
  const double width = std::abs(x);
  constexpr Wide right_angle{wide_pi.high / 2, wide_pi.low / 2};
  const Wide acute = height <= width ? wide_atan(height, width) : right_angle - wide_atan(width, height);
  return std::copysign((std::signbit(x) ? wide_pi - acute : acute).high, y);
}

double exp(double power) { return std::abs(power) > largest_power ? out_of_range(power) : exp_of_wide({power}); }

double pow(double base, double exponent) {
  if (base < 0 && exponent != std::floor(exponent)) return std::numeric_limits<double>::quiet_NaN();
  const double size = positive_power(std::abs(base), exponent);
  return std::signbit(base) && std::abs(std::fmod(exponent, 2)) == 1 ? -size : size;
}

double log(double number) { return wide_log(number).high; }

double log(double number, double base) { return (wide_log(number) / wide_log(base)).high; }

double round(double number) {
  const double whole = std::trunc(number);
  return std::abs(number - whole) < 0.5 ? whole : whole + std::copysign(1.0, number);
}

}  // namespace llang::portable
