#pragma once

#include <cstdint>
#include <optional>
#include <utility>

#include "llang/run_options.hpp"

namespace llang::runtime {

// Counts the frames of an animation, and knows which are to be written. frame() ends a frame, and the next begins only
// when something is printed or it is ended in turn. So `for t in 3 { print t; frame() }` has three frames, not four.
class Frames {
 public:
  // As RunOptions::frame.
  explicit Frames(std::optional<std::uint64_t> wanted) : wanted_(wanted) {}

  // True if that begins one.
  bool enter() { return !std::exchange(is_begun_, true); }
  void end() {
    ++ended_;
    is_begun_ = false;
  }

  [[nodiscard]] std::uint64_t current() const { return ended_ + 1; }
  [[nodiscard]] std::uint64_t count() const { return ended_ + (is_begun_ ? 1 : 0); }
  [[nodiscard]] std::optional<std::uint64_t> wanted() const { return wanted_; }
  // Any frame that has begun may turn out to be the last.
  [[nodiscard]] bool is_written() const {
    return !wanted_ || *wanted_ == current() || (wanted_ == last_frame && is_begun_);
  }
  [[nodiscard]] bool is_past_wanted() const { return wanted_ && *wanted_ <= ended_; }

 private:
  std::optional<std::uint64_t> wanted_;
  std::uint64_t ended_ = 0;
  bool is_begun_ = true;
};

}  // namespace llang::runtime
