#include "platform/stack.hpp"

#include <pthread.h>
#include <sys/resource.h>

#include <algorithm>
#include <csignal>
#include <exception>
#include <new>

namespace llang::platform {
namespace {

constexpr std::size_t mebibyte = std::size_t{1} << 20;
constexpr std::size_t smallest_stack = 32 * mebibyte;
constexpr std::size_t reserve = 16 * mebibyte;
// What a thread that is not ours can be trusted to have left.
constexpr std::size_t ordinary_stack = 2 * mebibyte;

thread_local std::uintptr_t floor_of_this_thread = 0;

struct StackTask {
  const std::function<void()>* work;
  std::size_t stack_bytes;
  sigset_t blocked_signals;
  std::exception_ptr thrown;
};

void* run_task(void* argument) {
  StackTask& task = *static_cast<StackTask*>(argument);
  floor_of_this_thread = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - task.stack_bytes + reserve;
  pthread_sigmask(SIG_SETMASK, &task.blocked_signals, nullptr);
  try {
    (*task.work)();
  } catch (...) {
    task.thrown = std::current_exception();
  }
  return nullptr;
}

// Under `ulimit -v` the whole stack counts, used or not, so it must leave most of the room to the rest.
std::size_t affordable_stack(std::size_t wanted) {
  rlimit space{};
  if (getrlimit(RLIMIT_AS, &space) != 0) return wanted;
  const rlim_t share = space.rlim_cur / 4 / mebibyte * mebibyte;
  return static_cast<std::size_t>(std::clamp<rlim_t>(share, smallest_stack, wanted));
}

bool run_in_thread(StackTask& task) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, task.stack_bytes);
  pthread_t thread{};
  const bool started = pthread_create(&thread, &attributes, run_task, &task) == 0;
  pthread_attr_destroy(&attributes);
  if (started) pthread_join(thread, nullptr);
  return started;
}

}  // namespace

void run_on_deep_stack(std::size_t bytes, const std::function<void()>& work) {
  if (floor_of_this_thread != 0) return work();
  StackTask task{&work, affordable_stack(bytes)};
  // Signals go to the work while it runs, and not to the thread that waits for it.
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &task.blocked_signals);
  while (task.stack_bytes >= smallest_stack && !run_in_thread(task)) task.stack_bytes /= 2;
  pthread_sigmask(SIG_SETMASK, &task.blocked_signals, nullptr);
  if (task.stack_bytes < smallest_stack) throw std::bad_alloc();
  if (task.thrown) std::rethrow_exception(task.thrown);
}

std::uintptr_t stack_floor() {
  if (floor_of_this_thread != 0) return floor_of_this_thread;
  return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - ordinary_stack;
}

}  // namespace llang::platform
