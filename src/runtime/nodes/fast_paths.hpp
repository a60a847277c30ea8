#pragma once

#include "runtime/builtins/builtins.hpp"
#include "runtime/nodes/fast_arithmetic.hpp"
#include "runtime/nodes/node.hpp"
#include "runtime/values/maps.hpp"

// The fast paths for values of any kind. fast_arithmetic.hpp has their rules.
namespace llang::runtime::fast {

#define LLANG_INLINE [[gnu::always_inline]] inline

// The integer that a text is known to spell; else the value itself.
struct CachedInteger {
  LLANG_INLINE static View of(View value) {
    if (value.is(Kind::Text) && value.text().cached_integer != Text::unknown)
      return View::integer(value.text().cached_integer);
    return value.is(Kind::Cell) && value.cell().is_digit() ? View::integer(value.cell().code - U'0') : value;
  }
};

// The same, and the number that a boolean or null counts as in arithmetic.
struct Counted {
  LLANG_INLINE static View of(View value) {
    return value.is(Kind::Boolean) || value.is(Kind::Null) ? View::integer(value.integer()) : CachedInteger::of(value);
  }
};

struct Truth {
  LLANG_INLINE static View of(View value) {
    if (value.is(Kind::Boolean) || value.is(Kind::Integer) || value.is(Kind::Null)) [[likely]] {
      return View::boolean(value.integer() != 0);
    }
    return value.is(Kind::List) ? View::boolean(!value.list().items.empty()) : missed();
  }
};

// The rarer cases of Equals.
View equals_otherwise(View left, View right);

struct Equals {
  LLANG_INLINE static View of(View left, View right) {
    if (left.is(Kind::Cell) && right.is(Kind::Cell) && !left.cell().is_part()) [[likely]] {
      return View::boolean(left.cell().code == right.cell().code);
    }
    if (right.is(Kind::Null)) {
      if (left.is(Kind::List)) return View::boolean(left.list().items.empty());
      if (left.is(Kind::Text)) return View::boolean(left.text().cells.empty());
      if (left.is(Kind::Null)) return View::boolean(true);
    }
    if (kind_of_pair(left, right) == Kind::Integer) return View::boolean(left.integer() == right.integer());
    return equals_otherwise(left, right);
  }
};

// Of a list or a vector.
struct Item {
  LLANG_INLINE static View of(View container, View index) {
    const auto at = static_cast<std::uint64_t>(index.integer());
    if (usually(index.is(Kind::Integer)) && usually(container.is_list_or_vector()) &&
        usually(at < container.list().items.size())) {
      return container.list().items[static_cast<std::size_t>(at)];
    }
    return missed();
  }
};

struct CellOf {
  LLANG_INLINE static View of(View text, View index) {
    const auto at = static_cast<std::uint64_t>(index.integer());
    if (index.is(Kind::Integer) && text.is(Kind::Text) && at < text.text().cells.size() &&
        text.text().placements.empty()) [[likely]] {
      const Cell cell = text.text().cells[static_cast<std::size_t>(at)];
      if (!text.text().is_argument || !cell.is_digit()) [[likely]] {
        return View::cell(cell);
      }
    }
    return missed();
  }
};

struct Length {
  LLANG_INLINE static View of(View value) {
    if (value.is_list_or_vector()) [[likely]] {
      return View::integer(std::ssize(value.list().items));
    }
    if (value.is(Kind::Text)) return View::integer(std::ssize(value.text().cells));
    return value.is(Kind::Map) ? View::integer(std::ssize(as_map(value))) : missed();
  }
};

// Of a list, a vector or a text, from either end.
struct AnyItem {
  LLANG_INLINE static View of(View container, View index) {
    if (index.is(Kind::Integer) && index.integer() < 0) index = Plus::of(index, Length::of(container));
    return container.is(Kind::Text) ? CellOf::of(container, index) : Item::of(container, index);
  }
};

// Whether looking for the key is sure not to fail, as reading a long number could.
LLANG_INLINE bool is_plain_key(View key) {
  constexpr std::size_t digits_of_an_integer = 18;
  if (!key.is(Kind::Text)) return key.is(Kind::Integer) || key.is(Kind::Cell);
  return key.text().cells.size() <= digits_of_an_integer || key.text().cells[0].code > U'9';
}

struct Lookup {
  LLANG_INLINE static View of(View map, View key) {
    if (!map.is(Kind::Map) || !is_plain_key(key)) return missed();
    const Value* const found = as_map(map).find(key);
    return found != nullptr ? View(*found) : View::null();
  }
};

struct Has {
  LLANG_INLINE static View of(View map, View key) {
    return map.is(Kind::Map) && is_plain_key(key) ? View::boolean(as_map(map).find(key) != nullptr) : missed();
  }
};

struct Unpack {
  LLANG_INLINE static View of(View row, View count) {
    return row.is_list_or_vector() && count.is_same(Length::of(row)) ? row : missed();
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

template <int RightAngles>
struct Sine {
  // A larger angle may have been an integer, and rounded since.
  LLANG_INLINE static double of(double degrees) {
    return std::abs(degrees) < 1e9 ? sine_of(degrees, RightAngles) : missed_real;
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
