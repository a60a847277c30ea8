#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <utility>

namespace llang::geometry {

// Counts the steps of searching shapes, so that it ends whatever they are, and at the same point on every machine.
class Effort {
 public:
  // Thrown by the step that goes past the limit, and by every later one.
  struct Exhausted {};

  // `poll` is called every few milliseconds, and may throw.
  explicit Effort(std::uint64_t limit, std::function<void()> poll = {}) : limit_(limit), poll_(std::move(poll)) {}

  void spend(std::uint64_t steps) {
    spent_ += steps;
    if (spent_ > next_check_) check();
  }
  [[nodiscard]] bool is_exhausted() const { return spent_ > limit_; }

 private:
  void check() {
    constexpr std::uint64_t between_checks = 1 << 18;
    if (is_exhausted()) throw Exhausted{};
    next_check_ = std::min(limit_, spent_ + between_checks);
    if (poll_) poll_();
  }

  std::uint64_t limit_;
  std::function<void()> poll_;
  std::uint64_t spent_ = 0;
  std::uint64_t next_check_ = 0;
};

}  // namespace llang::geometry
