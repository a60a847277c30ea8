#include "platform/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <system_error>
#include <thread>
#include <vector>

namespace llang::platform {
namespace {

#ifdef __wasm__
constexpr bool has_threads = false;
#else
constexpr bool has_threads = true;
#endif

thread_local bool is_in_parallel_work = false;

class SharedWork {
 public:
  SharedWork(std::size_t count, const std::function<void(std::size_t)>& work) : count_(count), work_(&work) {}

  void take_part(const std::function<void(std::size_t)>& between) {
    const bool was_in_it = is_in_parallel_work;
    is_in_parallel_work = was_in_it || count_ > 1;
    try {
      for (std::size_t item = next_++; item < count_ && !has_failed_; item = next_++) {
        if (between) between(item);
        (*work_)(item);
      }
    } catch (...) {
      if (!has_failed_.exchange(true)) thrown_ = std::current_exception();
    }
    is_in_parallel_work = was_in_it;
  }

  void rethrow() const {
    if (thrown_) std::rethrow_exception(thrown_);
  }

 private:
  std::size_t count_;
  const std::function<void(std::size_t)>* work_;
  std::atomic<std::size_t> next_{0};
  std::atomic<bool> has_failed_{false};
  std::exception_ptr thrown_;
};

}  // namespace

void in_parallel(std::size_t count, const std::function<void(std::size_t)>& work,
                 const std::function<void(std::size_t)>& between) {
  SharedWork shared(count, work);
  if constexpr (has_threads) {
    const std::size_t cores = is_in_parallel_work ? 1 : std::thread::hardware_concurrency();
    std::vector<std::thread> others;
    others.reserve(cores);
    try {
      while (others.size() + 1 < std::min(cores, count)) others.emplace_back([&shared] { shared.take_part({}); });
    } catch (const std::system_error&) {  // NOLINT(bugprone-empty-catch): fewer threads do the same work
    }
    shared.take_part(between);
    for (std::thread& other : others) other.join();
  } else {
    shared.take_part(between);
  }
  shared.rethrow();
}

}  // namespace llang::platform
