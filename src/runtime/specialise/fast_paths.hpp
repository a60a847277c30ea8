#pragma once

#include <bit>
#include <cmath>
#include <functional>

#include "runtime/lowering/nodes.hpp"
#include "runtime/values/numbers.hpp"

// What operators and built-ins do in their common cases. Each `of` gives unset, a miss, in any other, and whenever an
// operand is that. None may disagree with the general function, fail, or call anything.
namespace llang::runtime::fast {

#define LLANG_INLINE [[gnu::always_inline]] inline

LLANG_INLINE View missed() { return {}; }
LLANG_INLINE bool is_missed(View result) { return result.is(Kind::Unset); }

// Kind::Integer for two integers, Kind::Real for two plain numbers of which one is real.
LLANG_INLINE Kind kind_of_pair(View left, View right) {
  return static_cast<Kind>(static_cast<std::int64_t>(left.kind()) | static_cast<std::int64_t>(right.kind()));
}

LLANG_INLINE double plain_real(View number) {
  if (number.is(Kind::Real)) [[likely]] {
    return number.real();
  }
  return static_cast<double>(number.integer());
}

// The integer that a text is known to spell; else the value itself.
struct CachedInteger {
  LLANG_INLINE static View of(View value) {
    if (value.is(Kind::Text) && value.text().cached_integer != Text::unknown)
      return View::integer(value.text().cached_integer);
    const char32_t digit = value.cell().code - U'0';
    return value.is(Kind::Cell) && digit <= 9 ? View::integer(digit) : value;
  }
};

template <Operator Operation>
struct Arithmetic {
  LLANG_INLINE static View of(View left, View right) {
    const Kind kind = kind_of_pair(left, right);
    if (kind == Kind::Integer) [[likely]] {
      std::int64_t result = 0;
      if (on_integers(left.integer(), right.integer(), result)) [[likely]] {
        return View::integer(result);
      }
    } else if (kind == Kind::Real && Operation != Operator::Remainder) [[likely]] {
      const double result = on_reals(plain_real(left), plain_real(right));
      if (std::isfinite(result)) [[likely]] {
        return View::real(result);
      }
      asm volatile("");  // keeps this a branch: as a conditional move, every result would wait for its own test
    }
    return missed();
  }

 private:
  LLANG_INLINE static bool on_integers(std::int64_t left, std::int64_t right, std::int64_t& result) {
    if (Operation == Operator::Plus) return !__builtin_add_overflow(left, right, &result);
    if (Operation == Operator::Minus) return !__builtin_sub_overflow(left, right, &result);
    if (Operation == Operator::Times) return !__builtin_mul_overflow(left, right, &result);
    if (right <= 0) return false;
    const std::int64_t below = (left % right) >> 63;  // all ones if the processor rounded up
    result = Operation == Operator::Divide ? left / right + below : left % right + (right & below);
    return true;
  }

  LLANG_INLINE static double on_reals(double left, double right) {
    if (Operation == Operator::Plus) return left + right;
    if (Operation == Operator::Minus) return left - right;
    return Operation == Operator::Times ? left * right : left / right;
  }
};

using Plus = Arithmetic<Operator::Plus>;
using Minus = Arithmetic<Operator::Minus>;
using Times = Arithmetic<Operator::Times>;
using Divide = Arithmetic<Operator::Divide>;
using Remainder = Arithmetic<Operator::Remainder>;

// For a divisor that is an integer and a power of two.
template <typename Division>
struct ByPowerOfTwo {
  LLANG_INLINE static View of(View left, View right) {
    if (!left.is(Kind::Integer)) [[unlikely]] {
      return Division::of(left, right);
    }
    if (std::is_same_v<Division, Remainder>) return View::integer(left.integer() & (right.integer() - 1));
    return View::integer(left.integer() >> __builtin_ctzll(static_cast<std::uint64_t>(right.integer())));
  }
};

template <typename Order>
struct Comparison {
  LLANG_INLINE static View of(View left, View right) {
    const Kind kind = kind_of_pair(left, right);
    if (kind == Kind::Integer) [[likely]] {
      return View::boolean(Order()(left.integer(), right.integer()));
    }
    if (kind == Kind::Real) {
      constexpr double exact_below = 0x1p53;  // past this, an integer may round to the real it is compared with
      const double first = plain_real(left);
      return std::abs(first) < exact_below ? View::boolean(Order()(first, plain_real(right))) : missed();
    }
    if (std::is_same_v<Order, std::equal_to<>> && left.kind() == right.kind()) {
      if (left.is(Kind::Cell) && !left.cell().is_part()) return View::boolean(left.cell().code == right.cell().code);
      if (left.is(Kind::Boolean)) return View::boolean(left.integer() == right.integer());
    }
    const View bound = CachedInteger::of(right);
    return kind_of_pair(left, bound) == Kind::Integer ? View::boolean(Order()(left.integer(), bound.integer()))
                                                      : missed();
  }
};

using Equals = Comparison<std::equal_to<>>;
using Less = Comparison<std::less<>>;
using Greater = Comparison<std::greater<>>;

struct Truth {
  LLANG_INLINE static View of(View value) {
    if (value.is(Kind::Integer) || value.is(Kind::Boolean) || value.is(Kind::Null)) [[likely]] {
      return View::boolean(value.integer() != 0);
    }
    return value.is(Kind::List) ? View::boolean(!value.list().items.empty()) : missed();
  }
};

struct Item {
  LLANG_INLINE static View of(View container, View index) {
    if (!index.is(Kind::Integer)) [[unlikely]] {
      return missed();
    }
    const auto at = static_cast<std::uint64_t>(index.integer());
    if (container.is(Kind::List)) [[likely]] {
      if (at < container.list().items.size()) [[likely]] {
        return container.list().items[static_cast<std::size_t>(at)];
      }
    } else if (container.is(Kind::Text) && at < container.text().cells.size() && container.text().placements.empty()) {
      const Cell cell = container.text().cells[static_cast<std::size_t>(at)];
      if (!container.text().is_argument || !cell.is_digit()) return View::cell(cell);
    }
    return missed();
  }
};

struct Paint {
  LLANG_INLINE static View of(View text, View colour) {
    const bool is_code =
        colour.is(Kind::Integer) && colour.integer() >= 0 && colour.integer() <= ldraw::last_colour_code;
    if (!text.is(Kind::Cell) || !is_code) return missed();
    return View::cell({text.cell().code, static_cast<ldraw::Colour>(colour.integer())});
  }
};

struct Length {
  LLANG_INLINE static View of(View value) {
    if (value.is(Kind::List)) return View::integer(std::ssize(value.list().items));
    return value.is(Kind::Text) ? View::integer(std::ssize(value.text().cells)) : missed();
  }
};

struct Negate {
  LLANG_INLINE static View of(View number) { return Minus::of(View::integer(0), number); }
};

struct Absolute {
  LLANG_INLINE static View of(View number) {
    if (number.is(Kind::Integer) && number.integer() != INT64_MIN) return View::integer(std::abs(number.integer()));
    return number.is(Kind::Real) ? View::real(std::abs(number.real())) : missed();
  }
};

struct SquareRoot {
  LLANG_INLINE static View of(View number) {
    return number.kind() <= Kind::Real && plain_real(number) >= 0 ? View::real(std::sqrt(plain_real(number)))
                                                                  : missed();
  }
};

template <bool ToNearest>
struct Whole {
  LLANG_INLINE static View of(View number) {
    if (number.is(Kind::Integer)) return number;
    if (!number.is(Kind::Real) || std::abs(number.real()) >= 0x1p62) return missed();
    const auto cut = static_cast<std::int64_t>(number.real());
    const double rest = number.real() - static_cast<double>(cut);
    return View::integer(ToNearest ? cut + static_cast<std::int64_t>(2 * rest) : cut - (rest < 0 ? 1 : 0));
  }
};

// The first of two equals wins.
template <typename Beats>
struct Extreme {
  LLANG_INLINE static View of(View first, View second) {
    if (kind_of_pair(first, second) > Kind::Real) return missed();
    const View beats = Beats::of(second, first);
    if (is_missed(beats)) return beats;
    return beats.integer() != 0 ? second : first;
  }
};

template <typename Operation>
struct Bitwise {
  LLANG_INLINE static View of(View left, View right) {
    if (kind_of_pair(left, right) != Kind::Integer) [[unlikely]] {
      return missed();
    }
    return View::integer(Operation()(left.integer(), right.integer()));
  }
};

struct Shift {
  LLANG_INLINE static View of(View number, View left) {
    if (kind_of_pair(number, left) != Kind::Integer || left.integer() < -62 || left.integer() > 62) [[unlikely]] {
      return missed();
    }
    if (left.integer() < 0) return View::integer(number.integer() >> -left.integer());
    return Times::of(number, View::integer(std::int64_t{1} << left.integer()));
  }
};

struct Power {
  LLANG_INLINE static View of(View base, View exponent) {
    if (kind_of_pair(base, exponent) != Kind::Integer || exponent.integer() < 0) return missed();
    std::int64_t power = 1;
    std::int64_t square = base.integer();
    for (std::int64_t rest = exponent.integer(); rest != 0; rest /= 2) {
      if (rest % 2 != 0 && __builtin_mul_overflow(power, square, &power)) return missed();
      if (rest > 1 && __builtin_mul_overflow(square, square, &square)) return missed();
    }
    return View::integer(power);
  }
};

struct Code {
  LLANG_INLINE static View of(View text) {
    return text.is(Kind::Cell) && !text.cell().is_part() ? View::integer(text.cell().code) : missed();
  }
};

struct Character {
  LLANG_INLINE static View of(View code) {
    if (!code.is(Kind::Integer) || code.integer() < ' ' || code.integer() > '~') return missed();
    const auto character = static_cast<char32_t>(code.integer());
    return View::cell({character >= U'A' && character <= U'Z' ? character - U'A' + U'a' : character});
  }
};

#undef LLANG_INLINE

}  // namespace llang::runtime::fast

namespace llang::runtime {

Result apply_at(Operator operation, View left, View right, Position at);

// An operator by its fast path if that serves, and else in full.
template <typename FastPath>
[[gnu::always_inline]] inline Value operate(Operator operation, View left, View right, Position at) {
  const View result = FastPath::of(left, right);
  if (fast::is_missed(result)) [[unlikely]] {
    return apply_at(operation, left, right, at);
  }
  return result;
}

}  // namespace llang::runtime
