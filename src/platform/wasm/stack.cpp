// WebAssembly has two stacks. One lies in its memory, holds what has an address, and gets its size from the linker. The
// other is the browser's own, and holds only a thousand or so of L's calls. Only JavaScript can catch its overflow, or
// start another, so work that may go deep takes a trip through web/src/playground/engine/stacks.ts.
#include "platform/stack.hpp"

#include <emscripten/stack.h>

#include <exception>

namespace llang::platform {
namespace {

struct StackTask {
  const std::function<void()>* work;
  std::exception_ptr thrown;
};

}  // namespace

// Calls run_task, and gives false if the browser's stack overflowed.
extern "C" __attribute__((import_module("lrun"), import_name("next_stack"))) bool next_stack(void* task);

extern "C" __attribute__((export_name("run_task"))) void run_task(void* argument) {
  StackTask& task = *static_cast<StackTask*>(argument);
  try {
    (*task.work)();
  } catch (...) {
    task.thrown = std::current_exception();
  }
}

void run_on_deep_stack(std::size_t /*bytes*/, const std::function<void()>& work) {
  StackTask task{&work};
  if (!next_stack(&task)) throw StackOverflow();
  if (task.thrown) std::rethrow_exception(task.thrown);
}

std::uintptr_t stack_floor() {
  constexpr std::uintptr_t reserve = std::uintptr_t{4} << 20;
  return emscripten_stack_get_end() + reserve;
}

}  // namespace llang::platform
