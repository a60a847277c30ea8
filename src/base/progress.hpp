#pragma once

#include <cstdint>
#include <functional>
#include <string_view>

#include "llang/host.hpp"

namespace llang {

// Answers the host's requests for progress and to stop, during long work that is no run of a program.
class Progress {
 public:
  explicit Progress(Host& host) : host_(&host) {}

  // For the progress line: "comparing shapes, at part 1,200 of 5,000". The words must outlive it.
  void now(std::string_view doing, std::uint64_t done = 0, std::uint64_t all = 0, std::string_view noun = "part") {
    doing_ = doing;
    done_ = done;
    all_ = all;
    noun_ = noun;
  }
  // Throws a Failure if the work is to stop.
  void poll();

 private:
  Host* host_;
  std::string_view doing_;
  std::string_view noun_;
  std::uint64_t done_ = 0;
  std::uint64_t all_ = 0;
};

// For platform::in_parallel: tells how far the work is, and polls. It does nothing if `progress` is null.
std::function<void(std::size_t)> reporter(Progress* progress, std::string_view doing, std::uint64_t all,
                                          std::string_view noun);

}  // namespace llang
