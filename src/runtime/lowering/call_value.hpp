#pragma once

#include <span>

#include "runtime/values/value.hpp"

namespace llang::runtime {

// Calls a Function or a Bound one from where the cursor is, and takes the arguments. A call's own node does the same
// more quickly for a plain function.
Value call_value(View callee, std::span<Value> arguments);

}  // namespace llang::runtime
