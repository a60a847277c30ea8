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

struct Length {
  LLANG_INLINE static View of(View value) {
    if (value.is_list_or_vector()) [[likely]] {
      return View::integer(std::ssize(value.list().items));
    }
    if (value.is(Kind::Text)) return View::integer(std::ssize(value.text().cells));
    if (value.is(Kind::Map)) return View::integer(std::ssize(as_map(value)));
    return value.is(Kind::Null) ? View::integer(0) : value.is(Kind::Cell) ? View::integer(1) : missed();
  }
};

struct Truth {
  LLANG_INLINE static View of(View value) {
    if (value.is(Kind::Boolean) || value.is(Kind::Integer) || value.is(Kind::Null)) [[likely]] {
      return View::boolean(value.integer() != 0);
    }
    // A map keeps no gaps once its last key has gone.
    if (value.is_container()) return View::boolean(!value.list().items.empty());
    if (value.is(Kind::Text) && !value.text().cells.empty() && value.text().cells[0].code > U'9')
      return View::boolean(true);
    return missed();
  }
};

// The rarer cases of Equals.
View equals_otherwise(View left, View right);

struct Equals {
  LLANG_INLINE static View of(View left, View right) {
    if (left.is(Kind::Cell) && right.is(Kind::Cell) && !left.cell().is_part()) [[likely]] {
      return View::boolean(left.cell().code == right.cell().code);
    }
    if (kind_of_pair(left, right) == Kind::Integer) return View::boolean(left.integer() == right.integer());
    return equals_otherwise(left, right);
  }
};

// `x == null`, which a constant empty list stands for just as well.
struct IsEmpty {
  LLANG_INLINE static View of(View value) {
    if (value.is_container()) return View::boolean(value.list().items.empty());
    if (value.is(Kind::Null)) return View::boolean(true);
    if (value.is(Kind::Text)) return View::boolean(value.text().cells.empty());
    return value.kind() <= Kind::Real || value.is(Kind::Cell) ? View::boolean(false) : missed();
  }
};

// Equals, with a constant text that starts with a letter. A program's constants are shared, so an equal one is mostly
// the same object.
class SameWord {
 public:
  static bool is_word(View text) {
    return text.is(Kind::Text) && !text.text().cells.empty() && text.text().cells[0].code > U'9' &&
           !text.text().cells[0].is_part();
  }
  explicit SameWord(View word) : word_(word), size_(word.text().cells.size()), first_(word.text().cells[0].code) {}

  [[nodiscard]] LLANG_INLINE View of(View other) const {
    if (usually(other.is(Kind::Text))) {
      if (other.integer() == word_.integer()) return View::boolean(true);
      const auto& cells = other.text().cells;
      if (cells.size() != size_ || usually(cells[0].code != first_)) return View::boolean(false);
    }
    return equals_otherwise(other, word_);
  }

 private:
  View word_;
  std::size_t size_;
  char32_t first_;
};

// Of a list or a vector; or of a record or a bound function, given its layout.
struct Item {
  LLANG_INLINE static View of(View container, View index, Layout layout = Layout::Sequence) {
    const auto at = static_cast<std::uint64_t>(index.integer());
    if (usually(index.is(Kind::Integer)) && usually(container.is_container()) &&
        usually(container.list().layout == layout) && usually(at < container.list().items.size())) {
      return container.list().items[static_cast<std::size_t>(at)];
    }
    return missed();
  }
};

struct CellOf {
  LLANG_INLINE static View of(View text, View index) {
    const auto at = static_cast<std::uint64_t>(index.integer());
    if (usually(index.is(Kind::Integer)) && usually(text.is(Kind::Text)) && usually(at < text.text().cells.size()) &&
        usually(text.text().placements.empty())) {
      const Cell cell = text.text().cells[static_cast<std::size_t>(at)];
      if (!text.text().is_argument || !cell.is_digit()) [[likely]] {
        return View::cell(cell);
      }
    }
    return missed();
  }
};

// Of a list, a vector or a text, from either end.
struct AnyItem {
  LLANG_INLINE static View of(View container, View index) {
    if (index.is(Kind::Integer) && index.integer() < 0) index = Plus::of(index, Length::of(container));
    return container.is(Kind::Text) ? CellOf::of(container, index) : Item::of(container, index);
  }
};

// None unless looking for the key is sure not to fail.
LLANG_INLINE Fingerprint plain_fingerprint(View key) {
  const Fingerprint known = known_fingerprint(key);
  return usually(static_cast<bool>(known)) ? known : safe_fingerprint(key);
}

struct Lookup {
  static View of(View map, View key);
};

// Where a constant key was last found.
struct FoundField {
  // A Lookup in a map, which tries that entry first, and remembers the right one.
  View look_up(View map, View key);

  Layout layout = Layout::Sequence;  // if that was a record
  std::uint16_t entry = 0;
};

struct Has {
  static View of(View map, View key);
};

// Of a container of any kind.
struct Member {
  LLANG_INLINE static View of(View container, View index) {
    return container.is(Kind::Map) ? Lookup::of(container, index) : AnyItem::of(container, index);
  }
};

struct Given {
  LLANG_INLINE static View of(View variable) { return View::boolean(!variable.is(Kind::Unset)); }
};

struct Holds {
  LLANG_INLINE static View of(View variable, View function, std::int64_t bound) {
    if (!variable.is(Kind::Bound))
      return View::boolean(bound == 0 && function.is(Kind::Function) && variable.is_same(function));
    const List::Items& items = variable.list().items;
    return View::boolean(std::ssize(items) == bound + 1 && items[0].is_same(function));
  }
};

struct Dot {
  static View of(View left, View right);
};

struct Norm {
  static View of(View vector);
};

struct Unpack {
  LLANG_INLINE static View of(View row, View count) {
    return row.is_list_or_vector() && count.is_same(View::integer(std::ssize(row.list().items))) ? row : missed();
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

// Arithmetic with a vector on either side, in a loop of its own. It makes an object, so it is no fast path, but it
// misses as one does.
Value calculate_plain_vectors(Operator operation, View left, View right);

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
