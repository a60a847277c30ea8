#include <cmath>
#include <numbers>
#include "base/format.hpp"
#include "base/portable_math.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/vectors.hpp"

namespace llang::runtime {
namespace {

constexpr double radians_per_degree = std::numbers::pi / 180;

// An integer is reduced first, since a real might not hold it exactly.
double need_degrees(View value, std::string_view what) {
  if (value.is(Kind::Real)) return std::abs(value.real()) < 1e9 ? value.real() : std::fmod(value.real(), 360);
  if (value.is(Kind::Integer)) return static_cast<double>(value.integer() % 360);
  return need_degrees(calculate(tree::Operator::Remainder, need_number(value, what), View::integer(360)), what);
}

// Of the angle plus so many right angles. Right angles are taken off before the rest becomes radians, which are never
// exact, so that 0, 0.5 and 1 come out as they should.
double sine(double degrees, std::int64_t right_angles) {
  const auto nearest = static_cast<std::int64_t>(degrees / 90 + std::copysign(0.5, degrees));
  const double rest = degrees - 90 * static_cast<double>(nearest);
  const std::int64_t quadrant = (nearest + right_angles) & 3;
  const double sign = quadrant < 2 ? 1 : -1;
  const double radians = rest * radians_per_degree;
  if (quadrant % 2 == 1) return sign * portable::cos(radians);
  if (std::abs(rest) == 30) return sign * std::copysign(0.5, rest);
  return sign * (std::abs(rest) == 45 ? std::copysign(portable::cos(radians), rest) : portable::sin(radians));
}

double tangent(double degrees) {
  const double within_half_turn = std::remainder(degrees, 180);
  const double size = std::abs(within_half_turn);
  if (size == 90) fail(format("{} degrees has no tangent: the line is upright", show(View::real(degrees))));
  const double slope = size == 45  ? 1
                       : size < 45 ? portable::tan(size * radians_per_degree)
                                   : 1 / portable::tan((90 - size) * radians_per_degree);
  return std::copysign(slope, within_half_turn);
}

}  // namespace

double sine_of(double degrees, std::int64_t right_angles) {
  return sine(need_degrees(View::real(degrees), {}), right_angles);
}

Value builtin_sin(Arguments arguments) {
  return item_by_item(arguments[0],
                      [](View angle) { return View::real(sine(need_degrees(angle, "sin's degrees"), 0)); });
}

Value builtin_cos(Arguments arguments) {
  return item_by_item(arguments[0],
                      [](View angle) { return View::real(sine(need_degrees(angle, "cos's degrees"), 1)); });
}

Value builtin_tan(Arguments arguments) {
  return item_by_item(arguments[0],
                      [](View angle) { return View::real(tangent(need_degrees(angle, "tan's degrees"))); });
}

Value builtin_atan(Arguments arguments) {
  // Adding zero turns a minus zero, which L cannot show, into a plain one.
  const double y = need_real(arguments[0], "atan's y") + 0.0;
  const double x = need_real(arguments[1], "atan's x") + 0.0;
  return View::real(portable::atan2(y, x) / radians_per_degree);
}

}  // namespace llang::runtime
