#include "runtime/values/numbers.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <stdexcept>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/real_from_chars.hpp"
#include "runtime/values/big.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {

struct Big : Object {
  explicit Big(BigInteger value) : number(std::move(value)), bytes(bits_in(number) / 8) { memory::charge(bytes); }
  Big(const Big&) = delete;
  Big& operator=(const Big&) = delete;
  ~Big() { memory::refund(bytes); }

  BigInteger number;
  std::size_t bytes;
};

namespace {

using tree::Operator;

constexpr double bits_per_digit = 3.321928094887362;
constexpr double most_bits = bits_per_digit * limits::integer_digits;

[[noreturn]] void refuse_digits() {
  fail(format("this integer would have more digits than the limit of {}", grouped(limits::integer_digits)));
}

bool is_number(View value) { return value.is(Kind::Integer) || value.is(Kind::Real) || value.is(Kind::Big); }

// People type a plus before an argument. In any other text it is a character, which "+" has always joined.
bool spells_number(const Cells& cells) {
  const bool has_sign = cells[0].code == U'-' || (cells[0].code == U'+' && cells.is_argument());
  const Cell* const first = cells.begin() + (has_sign ? 1 : 0);
  const Cell* const point = std::ranges::find_if_not(first, cells.end(), &Cell::is_digit);
  if (point == first || point == cells.end()) return point != first;
  return point->code == U'.' && point + 1 != cells.end() &&
         std::ranges::all_of(point + 1, cells.end(), &Cell::is_digit);
}

std::string format_real(double number) {
  if (number == 0) return "0";
  // The shortest digits that read back, moved to their place by the exponent.
  std::array<char, 32> buffer{};
  const char* const end =
      std::to_chars(buffer.data(), buffer.data() + buffer.size(), std::abs(number), std::chars_format::scientific).ptr;
  const std::string_view scientific(buffer.data(), static_cast<std::size_t>(end - buffer.data()));
  std::string digits(scientific.substr(0, scientific.find('e')));
  std::erase(digits, '.');
  const int before_point = std::stoi(std::string(scientific.substr(scientific.find('e') + 1))) + 1;
  if (before_point <= 0) {
    digits.insert(0, "0." + std::string(static_cast<std::size_t>(-before_point), '0'));
  } else if (const auto point = static_cast<std::size_t>(before_point); point < digits.size()) {
    digits.insert(point, 1, '.');
  } else {
    digits.resize(point, '0');
  }
  return number < 0 ? "-" + digits : digits;
}

// The operators that calculate.
enum class Arithmetic : std::uint8_t { Plus, Minus, Times, Divide, Remainder };

Arithmetic arithmetic_of(Operator operation) {
  switch (operation) {
    case Operator::Plus: return Arithmetic::Plus;
    case Operator::Minus: return Arithmetic::Minus;
    case Operator::Times: return Arithmetic::Times;
    case Operator::Divide: return Arithmetic::Divide;
    case Operator::Remainder: return Arithmetic::Remainder;
    case Operator::Or:
    case Operator::And:
    case Operator::Equals:
    case Operator::Less:
    case Operator::Greater:
    case Operator::Paint:
    case Operator::Item: break;
  }
  throw std::logic_error("this operator does not calculate");
}

double calculate_reals(Arithmetic operation, double left, double right) {
  switch (operation) {
    case Arithmetic::Plus: return left + right;
    case Arithmetic::Minus: return left - right;
    case Arithmetic::Times: return left * right;
    case Arithmetic::Divide: return left / right;
    case Arithmetic::Remainder: break;
  }
  const double rest = std::fmod(left, right);
  return rest != 0 && (rest < 0) != (right < 0) ? rest + right : rest;
}

std::optional<std::int64_t> calculate_small(Arithmetic operation, std::int64_t left, std::int64_t right) {
  std::int64_t result = 0;
  switch (operation) {
    case Arithmetic::Plus: return __builtin_add_overflow(left, right, &result) ? std::nullopt : std::optional(result);
    case Arithmetic::Minus: return __builtin_sub_overflow(left, right, &result) ? std::nullopt : std::optional(result);
    case Arithmetic::Times: return __builtin_mul_overflow(left, right, &result) ? std::nullopt : std::optional(result);
    case Arithmetic::Divide: return right == -1 ? std::nullopt : std::optional(floor_quotient(left, right));
    case Arithmetic::Remainder: break;
  }
  return right == -1 ? 0 : floor_remainder(left, right);
}

// As to_big, but with no copy.
const BigInteger& borrow_big(View integer, BigInteger& room) {
  return integer.is(Kind::Big) ? static_cast<const Big&>(integer.object()).number : room = integer.integer();
}

BigInteger calculate_big(Arithmetic operation, const BigInteger& left, const BigInteger& right) {
  switch (operation) {
    case Arithmetic::Plus: return left + right;
    case Arithmetic::Minus: return left - right;
    case Arithmetic::Times: require_bits(static_cast<double>(bits_in(left) + bits_in(right))); return left * right;
    case Arithmetic::Divide:
    case Arithmetic::Remainder: break;
  }
  BigInteger quotient;
  BigInteger rest;
  divide_qr(left, right, quotient, rest);
  const bool was_rounded_up = !rest.is_zero() && rest.sign() != right.sign();
  if (operation == Arithmetic::Divide) return was_rounded_up ? quotient - 1 : quotient;
  return was_rounded_up ? rest + right : rest;
}

}  // namespace

BigInteger to_big(View integer) {
  return integer.is(Kind::Big) ? static_cast<const Big&>(integer.object()).number : BigInteger(integer.integer());
}

std::size_t bits_in(const BigInteger& number) { return mpz_sizeinbase(number.backend().data(), 2); }

void require_bits(double bits) {
  if (bits > most_bits + 64) refuse_digits();
}

Value from_big(BigInteger number) {
  if (number >= INT64_MIN && number <= INT64_MAX) return View::integer(number.convert_to<std::int64_t>());
  if (static_cast<double>(bits_in(number)) >= most_bits) {
    static const BigInteger least_too_large = pow(BigInteger(10), static_cast<unsigned>(limits::integer_digits));
    if (abs(number) >= least_too_large) refuse_digits();
  }
  return {Kind::Big, new Big(std::move(number))};
}

void destroy_big(Object& big) noexcept { delete static_cast<Big*>(&big); }

Value parse_number(std::string_view digits) {
  const char* const end = digits.data() + digits.size();
  const bool is_negative = digits.starts_with('-');
  const std::size_t first_significant = digits.find_first_not_of("-0");
  if (const std::size_t point = digits.find('.'); point != std::string_view::npos) {
    double real = 0;
    const bool is_in_range = real_from_chars(digits.data(), end, real).ec == std::errc{};
    return checked_real(is_in_range || first_significant == point ? real : HUGE_VAL);
  }
  std::int64_t small = 0;
  if (std::from_chars(digits.data(), end, small).ec == std::errc{}) return View::integer(small);
  if (digits.size() - first_significant > limits::integer_digits) refuse_digits();
  const BigInteger size(std::string(digits.substr(first_significant)));  // a leading zero would mean octal
  return from_big(is_negative ? -size : size);
}

std::string format_number(View number) {
  if (number.is(Kind::Real)) return format_real(number.real());
  return number.is(Kind::Big) ? to_big(number).str() : std::to_string(number.integer());
}

bool counts_as_number(View value) {
  switch (value.kind()) {
    case Kind::Integer:
    case Kind::Real:
    case Kind::Big:
    case Kind::Boolean:
    case Kind::Null:
    case Kind::Unset: return true;
    case Kind::Cell:
    case Kind::Text: return Cells(value).size() == 0 || spells_number(Cells(value));
    case Kind::Placed:
    case Kind::Function:
    case Kind::Packed:
    case Kind::List:
    case Kind::Vector:
    case Kind::Map:
    case Kind::Bound: break;
  }
  return false;
}

std::optional<Value> as_number(View value) {
  if (is_number(value)) return value;
  if (value.is(Kind::Text) && value.text().cached_integer != Text::unknown)
    return View::integer(value.text().cached_integer);
  if (!counts_as_number(value)) return std::nullopt;
  if (value.is(Kind::Boolean)) return View::integer(value.integer());
  std::string digits;
  for (const Cell cell : Cells(value)) digits += static_cast<char>(cell.code);
  if (digits.empty()) return View::integer(0);
  Value number = parse_number(std::string_view(digits).substr(digits[0] == '+' ? 1 : 0));
  if (value.is(Kind::Text) && number.is(Kind::Integer)) value.text().cached_integer = number.integer();
  return number;
}

Value need_number(View value, std::string_view what) {
  std::optional<Value> number = as_number(value);
  if (!number) fail(format("{} must be a number, not {}", what, show(value)));
  return std::move(*number);
}

double need_real(View value, std::string_view what) { return to_real(need_number(value, what)); }

Value need_integer(View value, std::string_view what) {
  Value number = need_number(value, what);
  if (!number.is(Kind::Real)) return number;
  if (number.real() != std::floor(number.real())) {
    fail(format("{} must be a whole number, not {}", what, show(value)), "round(...) and floor(...) make one");
  }
  return whole_real_to_integer(number.real());
}

std::int64_t need_integer_in(View value, std::int64_t least, std::int64_t most, std::string_view what) {
  const Value number = need_integer(value, what);
  if (number.is(Kind::Big) || number.integer() < least || number.integer() > most) {
    fail(format("{} must be from {} to {}, not {}", what, least, most, show(value)));
  }
  return number.integer();
}

double to_real(View number) {
  if (number.is(Kind::Real)) return number.real();
  if (number.is(Kind::Integer)) return static_cast<double>(number.integer());
  // By way of its digits, since GMP would cut it off instead of rounding it.
  const bool may_fit = bits_in(to_big(number)) <= static_cast<std::size_t>(std::numeric_limits<double>::max_exponent);
  const double real = may_fit ? std::strtod(format_number(number).c_str(), nullptr) : HUGE_VAL;
  if (std::isinf(real)) fail(format("{} is too large for a real", show(number)));
  return real;
}

Value checked_real(double number) {
  if (!std::isfinite(number)) fail("this real overflows: it is too large", "reals reach about 10 to the power of 308");
  return View::real(number);
}

Value whole_real_to_integer(double whole) {
  return std::abs(whole) < 9e18 ? Value(View::integer(static_cast<std::int64_t>(whole))) : from_big(BigInteger(whole));
}

Value calculate(Operator link, View left, View right) {
  const Arithmetic operation = arithmetic_of(link);
  const bool divides = operation == Arithmetic::Divide || operation == Arithmetic::Remainder;
  if (divides && (right.is(Kind::Real) ? right.real() == 0 : right.is_same(View::integer(0)))) {
    fail(format("cannot divide {} by zero", show(left)), "test the divisor with an \"if\" first");
  }
  if (left.is(Kind::Real) || right.is(Kind::Real)) {
    const double result = calculate_reals(operation, to_real(left), to_real(right));
    if (!std::isfinite(result)) {
      fail(format("the real from {} and {} overflows: it is too large", show(left, 20), show(right, 20)),
           "reals reach about 10 to the power of 308");
    }
    return View::real(result);
  }
  if (left.is(Kind::Integer) && right.is(Kind::Integer)) {
    if (const auto small = calculate_small(operation, left.integer(), right.integer())) return View::integer(*small);
  }
  BigInteger small_left;
  BigInteger small_right;
  return from_big(calculate_big(operation, borrow_big(left, small_left), borrow_big(right, small_right)));
}

std::strong_ordering compare_numbers(View left, View right) {
  if (left.is(Kind::Integer) && right.is(Kind::Integer)) return left.integer() <=> right.integer();
  if (left.is(Kind::Real) && right.is(Kind::Real)) return (left.real() > right.real()) <=> (left.real() < right.real());
  if (!left.is(Kind::Big) && !right.is(Kind::Big) && std::abs(to_real(left)) < 0x1p53) {
    return compare_numbers(View::real(to_real(left)), View::real(to_real(right)));  // rounding cannot change this order
  }
  if (left.is(Kind::Real)) return 0 <=> mpz_cmp_d(to_big(right).backend().data(), left.real());
  if (right.is(Kind::Real)) return mpz_cmp_d(to_big(left).backend().data(), right.real()) <=> 0;
  return to_big(left).compare(to_big(right)) <=> 0;
}

}  // namespace llang::runtime
