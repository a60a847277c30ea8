#pragma once

#include <optional>

#include "runtime/values/value.hpp"

namespace llang::runtime {

// An expression that has a fast path at every level, before it is made into nodes.
struct Term {
  enum class Form : std::uint8_t {
    Variable,
    Constant,
    Plus,
    Minus,
    Times,
    Divide,
    Remainder,
    Item,
    Least,
    Greatest,
    BitAnd,
    BitOr,
    BitXor,
    Shift,
    Power,
    Length,
    Negate,
    Absolute,
    SquareRoot,
    Floor,
    Round,
    Code,
    Character,
    Equals,  // these three only as a whole condition
    Less,
    Greater
  };

  Form form = Form::Variable;
  const Value* slot = nullptr;  // of a variable or a constant
  const Term* left = nullptr;
  const Term* right = nullptr;
  bool is_argument = false;         // a variable that is likely to hold one
  const Value* original = nullptr;  // if set, `slot` stands in for this variable, with the number that its text spells

  [[nodiscard]] std::optional<std::int32_t> small() const {
    if (form != Form::Constant || !slot->is(Kind::Integer)) return std::nullopt;
    const bool fits = slot->integer() > INT32_MIN && slot->integer() <= INT32_MAX;
    return fits ? std::optional(static_cast<std::int32_t>(slot->integer())) : std::nullopt;
  }

  // `a + 1` and `a - 1` as a slot and what is added to it, and plain `a` with nothing added.
  struct Offset {
    const Value* slot;
    std::int32_t by;
  };

  [[nodiscard]] std::optional<Offset> offset() const {
    if (slot != nullptr) return Offset{slot, 0};
    if (form != Form::Plus || left->slot == nullptr) return std::nullopt;
    // Adding 0 makes a number of a text, so that is no plain slot.
    const std::int32_t by = right->small().value_or(0);
    return by != 0 ? std::optional(Offset{left->slot, by}) : std::nullopt;
  }
};

}  // namespace llang::runtime
