#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

namespace llang::platform {

// Runs the work on a stack of that size, or a smaller one if the system refuses that, and rethrows what it throws. The
// parsers and the walker recurse, and need it. Work that is on such a stack already stays there.
void run_on_deep_stack(std::size_t bytes, const std::function<void()>& work);

// The lowest address from which a call may still start: below it is room for one step's deepest nesting and no more.
std::uintptr_t stack_floor();

}  // namespace llang::platform
