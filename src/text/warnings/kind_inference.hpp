#pragma once

#include <vector>

#include "text/warnings/warnings.hpp"

// Infers which kinds of value each variable can hold. It ignores the order of commands: a variable can hold whatever
// anything gives it, and the program is gone over until nothing is added. After `a = [1]; b = a; def f(x) {}; f(b)`
// all of a, b and x can only be lists. After a further `f(2)`, x may be either, so nothing is said of `x + 1`.
namespace llang::text {

struct Kinds {
  using Set = unsigned;
  static constexpr Set number = 1, text = 2, list = 4, map = 8, function = 16, unknown = 32;
  static constexpr Set data = number | text | list | map;

  Set own = 0;                                // none for null and unset
  Set items = 0;                              // if it is a list
  const tree::Command* definition = nullptr;  // of the functions in it, the one with most parameters

  [[nodiscard]] bool is_only(Set kinds) const { return own != 0 && (own & ~kinds) == 0; }
};

struct InferredKinds {
  struct Operation {
    const tree::Expression* value;  // the operand after it
    Kinds left;
    Kinds right;
    bool is_condition = false;
  };

  std::vector<Kinds> variables;
  std::vector<Operation> additions;  // with a list on just one side
  std::vector<Operation> paintings;
  std::vector<const tree::Expression*> rolls_of_lists;
};

InferredKinds infer_kinds(const Linter& linter);

}  // namespace llang::text
