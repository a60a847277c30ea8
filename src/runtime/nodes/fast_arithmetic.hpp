#pragma once

#include <cmath>
#include <functional>
#include <limits>

#include "base/portable_math.hpp"
#include "runtime/values/value.hpp"
#include "tree/tree.hpp"

// Fast paths are what operators and built-ins do in their common cases. In any other case one misses, and general code
// starts over. None may disagree with that code, fail, or change anything.
//
// A fast path that gives a View misses by giving unset, and must miss if an operand is unset. One that gives a double
// misses by giving what no real of L can be: an infinity or a NaN. The processor carries those through a sum or a
// product by itself, so `x * x + y * y` is tested once, at the end.
namespace llang::runtime::fast {

using tree::Operator;

#define LLANG_INLINE [[gnu::always_inline]] inline

LLANG_INLINE View missed() {
  asm volatile("");  // keeps a miss a branch: as a conditional move, every result would wait for its own test
  return {};
}

// GCC weighs this above its own guesses, as it does not [[likely]] in an inlined function. It loses the hint
// if the argument has a branch of its own, so write usually(a) && usually(b).
LLANG_INLINE bool usually(bool truth) {
  return __builtin_expect_with_probability(static_cast<long>(truth), 1, 0.999) != 0;
}

LLANG_INLINE bool is_missed(View result) { return result.is(Kind::Unset); }
inline constexpr double missed_real = std::numeric_limits<double>::quiet_NaN();

// Kind::Integer for two integers, Kind::Real for two plain numbers of which one is real.
LLANG_INLINE Kind kind_of_pair(View left, View right) {
  return static_cast<Kind>(static_cast<std::int64_t>(left.kind()) | static_cast<std::int64_t>(right.kind()));
}

// Of an Integer or a Real.
LLANG_INLINE double plain_real(View number) {
  if (number.is(Kind::Real)) [[likely]] {
    return number.real();
  }
  return static_cast<double>(number.integer());
}

struct FromReal {
  LLANG_INLINE static View of(double number) { return usually(std::isfinite(number)) ? View::real(number) : missed(); }
};

template <Operator Operation>
struct OfIntegers {
  LLANG_INLINE static View of(View left, View right) {
    if (!usually(left.is(Kind::Integer)) || !usually(right.is(Kind::Integer))) return missed();
    if constexpr (Operation == Operator::Divide || Operation == Operator::Remainder) {
      return divided(left.integer(), right.integer());
    } else {
      std::int64_t result = 0;
      if (Operation == Operator::Plus    ? __builtin_add_overflow(left.integer(), right.integer(), &result)
          : Operation == Operator::Minus ? __builtin_sub_overflow(left.integer(), right.integer(), &result)
                                         : __builtin_mul_overflow(left.integer(), right.integer(), &result))
          [[unlikely]] {
        return missed();
      }
      return View::integer(result);
    }
  }

 private:
  LLANG_INLINE static View divided(std::int64_t left, std::int64_t right) {
    if (right <= 0) [[unlikely]] {
      return missed();
    }
    // Many processors divide 32 bits several times as fast.
    if (((left | right) >> 32) == 0) [[likely]] {
      const auto dividend = static_cast<std::uint32_t>(left);
      const auto divisor = static_cast<std::uint32_t>(right);
      return View::integer(Operation == Operator::Divide ? dividend / divisor : dividend % divisor);
    }
    const std::int64_t below = (left % right) >> 63;  // all ones if the processor rounded up
    return View::integer(Operation == Operator::Divide ? left / right + below : left % right + (right & below));
  }
};

template <Operator Operation>
struct OfReals {
  LLANG_INLINE static double of(double left, double right) {
    if (Operation == Operator::Plus) return left + right;
    if (Operation == Operator::Minus) return left - right;
    if (Operation == Operator::Times) return left * right;
    // Dividing by an infinity would hide that miss.
    if (!std::isfinite(right)) [[unlikely]] {
      return missed_real;
    }
    if (Operation == Operator::Divide) return left / right;
    const double rest = std::fmod(left, right);
    return rest != 0 && (rest < 0) != (right < 0) ? rest + right : rest;
  }
};

// For operands that may be of either kind.
template <typename Integers, typename Reals>
struct OfNumbers {
  LLANG_INLINE static View of(View left, View right) {
    const Kind kind = kind_of_pair(left, right);
    if (kind == Kind::Integer) [[likely]] {
      return Integers::of(View::integer(left.integer()), View::integer(right.integer()));
    }
    return kind == Kind::Real ? as_view(Reals::of(plain_real(left), plain_real(right))) : missed();
  }

 private:
  LLANG_INLINE static View as_view(View result) { return result; }
  LLANG_INLINE static View as_view(double result) { return FromReal::of(result); }
};

template <Operator Operation>
using Arithmetic = OfNumbers<OfIntegers<Operation>, OfReals<Operation>>;

using Plus = Arithmetic<Operator::Plus>;
using Minus = Arithmetic<Operator::Minus>;
using Times = Arithmetic<Operator::Times>;
using Divide = Arithmetic<Operator::Divide>;
using Remainder = Arithmetic<Operator::Remainder>;

// For a divisor that is an integer and a power of two.
template <Operator Operation>
struct ByPowerOfTwo {
  LLANG_INLINE static View of(View left, View right) {
    if (!left.is(Kind::Integer)) [[unlikely]] {
      return missed();
    }
    if (Operation == Operator::Remainder) return View::integer(left.integer() & (right.integer() - 1));
    return View::integer(left.integer() >> __builtin_ctzll(static_cast<std::uint64_t>(right.integer())));
  }
};

// Of two integers, or of two doubles.
template <typename Order>
struct Ordered {
  LLANG_INLINE static View of(View left, View right) {
    if (usually(kind_of_pair(left, right) == Kind::Integer)) {
      return View::boolean(Order()(left.integer(), right.integer()));
    }
    return missed();
  }

  LLANG_INLINE static View of(double left, double right) {
    constexpr double exact_below = 0x1p53;  // past this, an integer may have rounded to the real it is compared with
    if (usually(std::abs(left) < exact_below) && usually(std::isfinite(right)))
      return View::boolean(Order()(left, right));
    return missed();
  }
};

template <typename Order>
using Comparison = OfNumbers<Ordered<Order>, Ordered<Order>>;

using Less = Comparison<std::less<>>;
using Greater = Comparison<std::greater<>>;

struct Negate {
  LLANG_INLINE static View of(View number) { return Minus::of(View::integer(0), number); }
  LLANG_INLINE static double of(double number) { return 0 - number; }
};

struct Absolute {
  LLANG_INLINE static View of(View number) {
    if (number.is(Kind::Integer) && number.integer() != INT64_MIN) return View::integer(std::abs(number.integer()));
    return number.is(Kind::Real) ? View::real(std::abs(number.real())) : missed();
  }
  LLANG_INLINE static double of(double number) { return std::abs(number); }
};

struct SquareRoot {
  LLANG_INLINE static double of(double number) { return std::sqrt(number); }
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

  LLANG_INLINE static double of(double base, double exponent) {
    return std::isfinite(base) && std::isfinite(exponent) ? portable::pow(base, exponent) : missed_real;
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
    return OfIntegers<Operator::Times>::of(number, View::integer(std::int64_t{1} << left.integer()));
  }
};

#undef LLANG_INLINE

}  // namespace llang::runtime::fast
