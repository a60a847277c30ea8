#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

namespace llang::platform {

// A browser has no deep stack, but may have many small ones. There each run_on_deep_stack moves to the next, so the
// walker calls it again after this many calls. If a stack overflows all the same, it throws StackOverflow.
#ifdef __wasm__
inline constexpr std::size_t calls_per_stack = 200;
#else
inline constexpr std::size_t calls_per_stack = SIZE_MAX;
#endif
struct StackOverflow {};

// Runs the work on a stack of that size, or a smaller one if the system refuses that, and rethrows what it throws. The
// parsers and the walker recurse, and need it. Work that is on such a stack already stays there.
void run_on_deep_stack(std::size_t bytes, const std::function<void()>& work);

// The lowest address from which a call may still start: below it is room for one step's deepest nesting and no more.
std::uintptr_t stack_floor();

}  // namespace llang::platform
