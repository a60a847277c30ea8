#pragma once

#include <optional>
#include <span>

#include "runtime/values/value.hpp"
#include "syntax/builtins.hpp"

namespace llang::runtime {

// The parser has checked their count.
using Arguments = std::span<const Value>;
using BuiltInFunction = Value (*)(Arguments);

#define LLANG_DECLARE(name, ...) Value builtin_##name(Arguments arguments);
LLANG_BUILTINS(LLANG_DECLARE)
#undef LLANG_DECLARE

// In the order of syntax::builtins.
#define LLANG_ADDRESS(name, ...) &builtin_##name,
inline constexpr std::array<BuiltInFunction, syntax::builtins.size()> builtin_functions{LLANG_BUILTINS(LLANG_ADDRESS)};
#undef LLANG_ADDRESS

// The numbers of a call of range(...), one by one.
class Range {
 public:
  explicit Range(Arguments arguments);

  [[nodiscard]] bool is_small() const { return from.is(Kind::Integer) && to.is(Kind::Integer) && by.is(Kind::Integer); }
  // Nothing once past the end.
  [[nodiscard]] std::optional<Value> at(std::int64_t index) const;

  Value from;
  Value to;
  Value by;
};

}  // namespace llang::runtime
