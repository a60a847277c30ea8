#pragma once

#include <algorithm>
#include <array>
#include <optional>

#include "runtime/values/value.hpp"

namespace llang::runtime {

// An expression that changes nothing, makes no object, and has a fast path at every level.
struct Term {
  enum class Form : std::uint8_t {
    Variable,
    Constant,
    Held,      // the slot of a Let around it
    Let,       // left: a value; third: the Held that keeps it; right: what is then worked out
    Holds,     // whether the variable on the left has the function on the right, with `third` values bound
    Captured,  // left: a bound function; right: the number of one of its items
    Pack,      // the two or three items of a list that is written as a key
    Inlined,   // left: the body, with the arguments put in; right: the function's variable
    Choice,    // left: a condition; right and third: what it chooses between
    Truth,
    Given,
    Equals,
    Less,
    Greater,
    Has,
    Plus,
    Minus,
    Times,
    Divide,
    Remainder,
    Power,
    Item,
    Paint,
    Least,
    Greatest,
    BitAnd,
    BitOr,
    BitXor,
    Shift,
    Unpack,
    Dot,
    Norm,
    Length,
    Negate,
    Absolute,
    SquareRoot,
    Sine,
    Cosine,
    Floor,
    Round,
    Code,
    Character,
    // Only typing makes the rest.
    AnyEquals,
    SameWord,
    IsEmpty,
    AnyItem,
    CellOf,
    Lookup,
    CachedInteger,
    Counted,
    AsReal,    // a double of a real
    ToReal,    // a double of a real or an integer
    FromReal,  // a real of a double
  };

  // What it gave while it was sampled.
  struct Samples {
    std::array<std::uint8_t, kind_count> by_kind{};
    bool was_negative = false;
    // Of an item with a constant key: the layout of every map that it has met, or OwnKeys if they differed; and which
    // item that was. These outlast the other samples, or a site would swing between two layouts.
    Layout layout = Layout::Sequence;
    std::uint16_t entry = 0;
  };

  Form form = Form::Variable;
  const Value* slot = nullptr;  // of a Variable, a Constant or a Held
  const Term* left = nullptr;
  const Term* right = nullptr;
  const Term* third = nullptr;
  std::uint16_t size = 1;            // with all that is within it
  Layout layout = Layout::Sequence;  // that a typed Item expects
  bool is_double = false;            // typed, it gives a double and not a View
  bool must_be_number = false;       // a text here is left to the general node, which may warn of it
  mutable Samples samples;

  [[nodiscard]] std::array<const Term*, 3> operands() const { return {left, right, third}; }

  // Of a Held. Lowering made it as a variable.
  [[nodiscard]] Value& scratch() const { return const_cast<Value&>(*slot); }

  [[nodiscard]] std::optional<bool> constant_truth() const {
    return form == Form::Constant && slot->is(Kind::Boolean) ? std::optional(slot->integer() != 0) : std::nullopt;
  }

  // A constant integer that fits 32 bits, and still does if negated.
  [[nodiscard]] std::optional<std::int32_t> small_integer() const {
    if (form != Form::Constant || !slot->is(Kind::Integer)) return std::nullopt;
    const bool fits = slot->integer() > INT32_MIN && slot->integer() <= INT32_MAX;
    return fits ? std::optional(static_cast<std::int32_t>(slot->integer())) : std::nullopt;
  }

  // `a + 1` and `a - 1` as a slot and what is added to it, and plain `a` with nothing added.
  struct Offset {
    const Value* slot;
    std::int64_t by;
  };

  [[nodiscard, gnu::noinline]] std::optional<Offset> offset() const {
    if (slot != nullptr) return Offset{slot, 0};
    if (form != Form::Plus || left->slot == nullptr) return std::nullopt;
    // Adding 0 makes a number of a text, so that is no plain slot.
    const std::int32_t by = right->small_integer().value_or(0);
    return by != 0 ? std::optional(Offset{left->slot, by}) : std::nullopt;
  }
};

inline bool are_same(const Term* first, const Term* second) {
  if (first == nullptr || second == nullptr || first->form != second->form) return first == second;
  if (first->form == Term::Form::Constant) return first->slot->is_same(*second->slot);
  return first->slot == second->slot && first->layout == second->layout &&
         std::ranges::equal(first->operands(), second->operands(), are_same);
}

}  // namespace llang::runtime
