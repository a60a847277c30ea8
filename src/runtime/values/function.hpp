#pragma once

#include <algorithm>
#include <span>

#include "runtime/values/value.hpp"
#include "tree/tree.hpp"

namespace llang::runtime {

struct Node;

// What a definition is lowered to. It lives as long as the run.
struct Function {
  const tree::Variable* variable;     // that it was defined in
  std::span<Value* const> variables;  // its parameters, then its locals
  std::size_t arity;                  // how many are parameters
  std::size_t needed;                 // how many of those it is sure to want an argument for
  const tree::Variable* first_local;  // null if it has none
  // By the number of arguments: the body, within a node that looks after the variables that got none.
  std::span<const Node*> entries;
};

// Calls a Function or a Bound one from where the cursor is, and takes the arguments. It is defined beside the nodes for
// calls, which do the same more quickly for a plain function.
Value call_value(View callee, std::span<Value> arguments);

// For more arguments than it has parameters left. They fill its locals, with a warning, or else are an error.
[[gnu::cold]] void note_surplus(View callee, std::size_t arguments, tree::Position at);

// These three are for a Function or a Bound one.
inline const Function& function_of(View callee) {
  return callee.is(Kind::Bound) ? callee.list().items[0].function() : callee.function();
}
inline std::span<const Value> bound_arguments(View callee) {
  return callee.is(Kind::Bound) ? std::span<const Value>(callee.list().items).subspan(1) : std::span<const Value>();
}
inline std::size_t parameters_left(View callee) {
  const std::size_t arity = function_of(callee).arity;
  return arity - std::min(arity, bound_arguments(callee).size());
}

}  // namespace llang::runtime
