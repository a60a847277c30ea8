#pragma once

#include <optional>
#include <span>

#include "runtime/values/value.hpp"
#include "tree/builtins.hpp"

namespace llang::runtime {

// The parser has checked their count.
using Arguments = std::span<const Value>;
class Machine;  // NOLINT(*-virtual-class-destructor): it is final
using BuiltInFunction = Value (*)(Machine&, Arguments);

// A built-in needs only its arguments,
#define LLANG_DECLARE(name, ...) Value builtin_##name(Arguments arguments);
LLANG_BUILTINS(LLANG_DECLARE)
#undef LLANG_DECLARE

// unless it is declared here, and so is handed the run as well.
Value builtin_args(Machine& machine, Arguments arguments);
Value builtin_assembly(Machine& machine, Arguments arguments);
Value builtin_blend(Machine& machine, Arguments arguments);
Value builtin_brick(Machine& machine, Arguments arguments);
Value builtin_bricks(Machine& machine, Arguments arguments);
Value builtin_debug(Machine& machine, Arguments arguments);
Value builtin_frame(Machine& machine, Arguments arguments);
Value builtin_name(Machine& machine, Arguments arguments);
Value builtin_nearest(Machine& machine, Arguments arguments);
Value builtin_noise(Machine& machine, Arguments arguments);
Value builtin_option(Machine& machine, Arguments arguments);
Value builtin_part(Machine& machine, Arguments arguments);
Value builtin_pixels(Machine& machine, Arguments arguments);
Value builtin_plate(Machine& machine, Arguments arguments);
Value builtin_plates(Machine& machine, Arguments arguments);
Value builtin_put(Machine& machine, Arguments arguments);
Value builtin_size(Machine& machine, Arguments arguments);
Value builtin_sold_colours(Machine& machine, Arguments arguments);
Value builtin_step(Machine& machine, Arguments arguments);
Value builtin_tile(Machine& machine, Arguments arguments);

// Of a row of tree::builtins.
BuiltInFunction builtin_function(std::uint32_t id);

// Of a finite angle in degrees, plus so many right angles.
double sine_of(double degrees, std::int64_t right_angles);

// The pieces of a call of split(...), one by one.
class Pieces {
 public:
  explicit Pieces(Arguments arguments);

  // Assigns the next one, unless there is none.
  bool next(Value& piece);
  // The list of them all.
  Value all();

 private:
  Value text_;
  Value by_;
  std::size_t from_ = 0;
};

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
