#include "platform/stack.hpp"

#include <process.h>

#include <exception>
#include <new>

#include "platform/windows/win32.hpp"

namespace llang::platform {
namespace {

// Room for one step's deepest nesting.
constexpr std::size_t stack_reserve = std::size_t{16} << 20;
// What a thread that is not ours can be trusted to have left.
constexpr std::size_t ordinary_stack = std::size_t{512} << 10;

thread_local std::uintptr_t floor_of_this_thread = 0;

struct StackTask {
  const std::function<void()>* work;
  std::size_t stack_bytes;
  std::exception_ptr thrown;
};

unsigned WINAPI run_task(void* argument) {
  StackTask& task = *static_cast<StackTask*>(argument);
  floor_of_this_thread = reinterpret_cast<std::uintptr_t>(&argument) - task.stack_bytes + stack_reserve;
  try {
    (*task.work)();
  } catch (...) {
    task.thrown = std::current_exception();
  }
  return 0;
}

}  // namespace

void run_on_deep_stack(std::size_t bytes, const std::function<void()>& work) {
  if (floor_of_this_thread != 0) return work();
  StackTask task{&work, bytes};
  // Only addresses are set aside. Memory follows as the stack grows.
  const std::uintptr_t started = _beginthreadex(nullptr, static_cast<unsigned>(bytes), run_task, &task,
                                                STACK_SIZE_PARAM_IS_A_RESERVATION, nullptr);
  if (started == 0) throw std::bad_alloc();
  WaitForSingleObject(handle_of(File(static_cast<File::Handle>(started))), INFINITE);
  if (task.thrown) std::rethrow_exception(task.thrown);
}

std::uintptr_t stack_floor() {
  if (floor_of_this_thread != 0) return floor_of_this_thread;
  return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - ordinary_stack;
}

}  // namespace llang::platform
