#pragma once

#include <span>

#include "runtime/values/value.hpp"
#include "syntax/tree.hpp"

namespace llang::runtime {

struct Node;

// What a definition is lowered to. It lives as long as the run.
struct Function {
  const syntax::Variable* variable;  // that it was defined in
  std::span<Value* const> parameters;
  // By the number of arguments: the body, within a node that looks after the parameters that got none.
  std::span<const Node*> entries;
};

// Calls a Function or a Bound one from where the cursor is, and takes the arguments. It is defined beside the nodes for
// calls, which do the same more quickly for a plain function.
Value call_value(View callee, std::span<Value> arguments);

// These three are for a Function or a Bound one.
inline const Function& function_of(View callee) {
  return callee.is(Kind::Bound) ? callee.list().items[0].function() : callee.function();
}
inline std::span<const Value> bound_arguments(View callee) {
  return callee.is(Kind::Bound) ? std::span<const Value>(callee.list().items).subspan(1) : std::span<const Value>();
}
inline std::size_t parameters_left(View callee) {
  return function_of(callee).parameters.size() - bound_arguments(callee).size();
}

}  // namespace llang::runtime
