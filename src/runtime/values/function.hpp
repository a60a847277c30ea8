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

}  // namespace llang::runtime
