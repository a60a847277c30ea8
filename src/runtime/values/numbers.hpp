#pragma once

#include <compare>
#include <optional>
#include <string>
#include <string_view>

#include "runtime/values/value.hpp"
#include "tree/tree.hpp"

// Here a "number" is a value of kind Integer, Big or Real.
namespace llang::runtime {

// Of digits, with perhaps a minus before them and a point among them.
Value parse_number(std::string_view digits);
std::string format_number(View number);

bool counts_as_number(View value);
std::optional<Value> as_number(View value);
// These fail with "`what` must be a number, not ...", and the like.
Value need_number(View value, std::string_view what);
double need_real(View value, std::string_view what);
// An Integer or a Big. A real counts if it is whole.
Value need_integer(View value, std::string_view what);
std::int64_t need_integer_in(View value, std::int64_t least, std::int64_t most, std::string_view what);

double to_real(View number);
// Fails for one that has overflowed.
Value checked_real(double number);
Value whole_real_to_integer(double whole);

// Plus, Minus, Times, Divide or Remainder.
Value calculate(tree::Operator link, View left, View right);
std::strong_ordering compare_numbers(View left, View right);

void destroy_big(Object& big) noexcept;

// These round down, and need a divisor that is not 0 and, with the least integer, not -1.
constexpr std::int64_t floor_remainder(std::int64_t dividend, std::int64_t divisor) {
  const std::int64_t rest = dividend % divisor;
  return rest != 0 && (rest ^ divisor) < 0 ? rest + divisor : rest;
}

constexpr std::int64_t floor_quotient(std::int64_t dividend, std::int64_t divisor) {
  const std::int64_t rest = dividend % divisor;
  return dividend / divisor - (rest != 0 && (rest ^ divisor) < 0 ? 1 : 0);
}

}  // namespace llang::runtime
