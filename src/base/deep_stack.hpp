#pragma once

#include <cstdint>
#include <functional>

namespace llang {

// Runs the work on a stack of limits::stack_bytes, or a smaller one if the system refuses that, and rethrows what it
// throws. The parsers and the walker recurse, and need it. Signals go to the work while it runs.
void run_on_deep_stack(const std::function<void()>& work);

// The lowest address from which a call may still start: below it is room for one step's deepest nesting and no more.
std::uintptr_t stack_floor();

}  // namespace llang
