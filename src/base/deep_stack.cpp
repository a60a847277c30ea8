#include "base/deep_stack.hpp"

#include <pthread.h>
#include <sys/resource.h>

#include <algorithm>
#include <csignal>
#include <exception>
#include <new>

#include "base/limits.hpp"

namespace llang {
namespace {

constexpr std::size_t smallest_stack = 32 * limits::mebibyte;
constexpr std::size_t reserve = 16 * limits::mebibyte;
// What a thread that is not ours can be trusted to have left.
constexpr std::size_t ordinary_stack = 2 * limits::mebibyte;

thread_local std::uintptr_t floor_of_this_thread = 0;

struct Job {
  const std::function<void()>* work;
  std::size_t stack_bytes;
  sigset_t blocked_signals;
  std::exception_ptr thrown;
};

void* do_job(void* argument) {
  Job& job = *static_cast<Job*>(argument);
  floor_of_this_thread = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - job.stack_bytes + reserve;
  pthread_sigmask(SIG_SETMASK, &job.blocked_signals, nullptr);
  try {
    (*job.work)();
  } catch (...) {
    job.thrown = std::current_exception();
  }
  return nullptr;
}

// Under `ulimit -v` the whole stack counts, used or not, so it must leave most of the room to the rest.
std::size_t affordable_stack() {
  rlimit space{};
  if (getrlimit(RLIMIT_AS, &space) != 0) return limits::stack_bytes;
  const rlim_t share = space.rlim_cur / 4 / limits::mebibyte * limits::mebibyte;
  return static_cast<std::size_t>(std::clamp<rlim_t>(share, smallest_stack, limits::stack_bytes));
}

bool run_in_thread(Job& job) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, job.stack_bytes);
  pthread_t thread{};
  const bool started = pthread_create(&thread, &attributes, do_job, &job) == 0;
  pthread_attr_destroy(&attributes);
  if (started) pthread_join(thread, nullptr);
  return started;
}

}  // namespace

void run_on_deep_stack(const std::function<void()>& work) {
  if (floor_of_this_thread != 0) return work();
  Job job{&work, affordable_stack()};
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &job.blocked_signals);
  while (job.stack_bytes >= smallest_stack && !run_in_thread(job)) job.stack_bytes /= 2;
  pthread_sigmask(SIG_SETMASK, &job.blocked_signals, nullptr);
  if (job.stack_bytes < smallest_stack) throw std::bad_alloc();
  if (job.thrown) std::rethrow_exception(job.thrown);
}

std::uintptr_t stack_floor() {
  if (floor_of_this_thread != 0) return floor_of_this_thread;
  return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - ordinary_stack;
}

}  // namespace llang
