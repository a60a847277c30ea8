#include "platform/stack.hpp"

#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>

#include <algorithm>
#include <csignal>
#include <exception>
#include <new>

// Starting a thread and waiting for it would be a seventh of a small program's run, so with glibc the calling thread
// changes stacks. Other C libraries lack the means, and the sanitizers cannot follow it.
#if defined(__GLIBC__) && !defined(LRUN_SANITIZE)
#define LRUN_SWITCHES_STACKS
#include <ucontext.h>
#endif

namespace llang::platform {
namespace {

constexpr std::size_t mebibyte = std::size_t{1} << 20;
constexpr std::size_t smallest_stack = 32 * mebibyte;
constexpr std::size_t reserve = 16 * mebibyte;
// What a thread that is not ours can be trusted to have left.
constexpr std::size_t ordinary_stack = 2 * mebibyte;

thread_local std::uintptr_t floor_of_this_thread = 0;

struct StackTask {
  void run() {
    floor_of_this_thread = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - stack_bytes + reserve;
    try {
      (*work)();
    } catch (...) {
      thrown = std::current_exception();
    }
    floor_of_this_thread = 0;
  }

  const std::function<void()>* work;
  std::size_t stack_bytes;
  std::exception_ptr thrown;
};

// Under `ulimit -v` the whole stack counts, used or not, so it must leave most of the room to the rest.
std::size_t affordable_stack(std::size_t wanted) {
  rlimit space{};
  if (getrlimit(RLIMIT_AS, &space) != 0) return wanted;
  const rlim_t share = space.rlim_cur / 4 / mebibyte * mebibyte;
  return static_cast<std::size_t>(std::clamp<rlim_t>(share, smallest_stack, wanted));
}

// Each try_on_new_stack gives false if the system refuses a stack of that size.
#ifdef LRUN_SWITCHES_STACKS

bool try_on_new_stack(StackTask& task) {
  constexpr std::size_t guard_bytes = std::size_t{64} * 1024;
  static thread_local StackTask* starting = nullptr;  // makecontext can pass no pointer
  void* const stack =
      mmap(nullptr, task.stack_bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
  if (stack == MAP_FAILED) return false;
  mprotect(stack, guard_bytes, PROT_NONE);
  madvise(stack, task.stack_bytes, MADV_NOHUGEPAGE);  // most runs touch a few pages
  ucontext_t caller;
  ucontext_t deep;
  getcontext(&deep);
  deep.uc_stack.ss_sp = stack;
  deep.uc_stack.ss_size = task.stack_bytes;
  deep.uc_link = &caller;
  starting = &task;
  void (*const start)() = [] { starting->run(); };
  makecontext(&deep, start, 0);
  swapcontext(&caller, &deep);
  starting = nullptr;
  munmap(stack, task.stack_bytes);
  return true;
}

#else

bool try_on_new_stack(StackTask& task) {
  struct Start {
    StackTask* task;
    sigset_t blocked_signals;
  } start{&task};
  const auto run_thread = [](void* argument) -> void* {
    const Start& given = *static_cast<Start*>(argument);
    pthread_sigmask(SIG_SETMASK, &given.blocked_signals, nullptr);
    given.task->run();
    return nullptr;
  };
  // Signals go to the work while it runs, and not to the thread that waits for it.
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &start.blocked_signals);
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, task.stack_bytes);
  pthread_t thread{};
  const bool started = pthread_create(&thread, &attributes, run_thread, &start) == 0;
  pthread_attr_destroy(&attributes);
  if (started) pthread_join(thread, nullptr);
  pthread_sigmask(SIG_SETMASK, &start.blocked_signals, nullptr);
  return started;
}

#endif

}  // namespace

void run_on_deep_stack(std::size_t bytes, const std::function<void()>& work) {
  if (floor_of_this_thread != 0) return work();
  StackTask task{&work, affordable_stack(bytes)};
  while (task.stack_bytes >= smallest_stack && !try_on_new_stack(task)) task.stack_bytes /= 2;
  if (task.stack_bytes < smallest_stack) throw std::bad_alloc();
  if (task.thrown) std::rethrow_exception(task.thrown);
}

std::uintptr_t stack_floor() {
  if (floor_of_this_thread != 0) return floor_of_this_thread;
  return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - ordinary_stack;
}

}  // namespace llang::platform
