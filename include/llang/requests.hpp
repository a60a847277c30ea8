#pragma once

#include <atomic>

namespace llang {

// How a signal handler or another thread reaches a running program, which polls this in every loop and call.
class Requests {
 public:
  enum Kind : unsigned {
    Interrupt = 1U,  // end the run, with its output whole
    Progress = 2U,   // flush the output, and call Host::progress
  };

  void add(Kind kind) { pending_.fetch_or(kind); }
  [[nodiscard]] bool any() const { return pending_.load(std::memory_order_relaxed) != 0; }
  // Whether that was asked for; it then no longer is.
  bool take(Kind kind) { return any() && (pending_.fetch_and(~static_cast<unsigned>(kind)) & kind) != 0; }

 private:
  std::atomic<unsigned> pending_{0};
};

}  // namespace llang
