#pragma once

#include <cstdint>
#include <string_view>

#include "geometry/effort.hpp"
#include "llang/host.hpp"

namespace llang::inspect {

// Keeps a long inspection within its limit, and answers the host's requests for progress and to stop.
class Work {
 public:
  Work(Host& host, std::uint64_t most_steps)
      : limited(most_steps, [this] { poll(); }), unlimited(UINT64_MAX, [this] { poll(); }), host_(&host) {}
  Work(const Work&) = delete;
  Work& operator=(const Work&) = delete;

  // For the progress line: "comparing shapes, at part 1,200 of 5,000". The words must outlive it.
  void now(std::string_view doing, std::uint64_t part = 0, std::uint64_t parts = 0) {
    doing_ = doing;
    part_ = part;
    parts_ = parts;
  }
  // Throws a Failure if it is to stop.
  void poll();

  geometry::Effort limited;    // for comparing shapes
  geometry::Effort unlimited;  // for searches that are short by their nature

 private:
  Host* host_;
  std::string_view doing_;
  std::uint64_t part_ = 0;
  std::uint64_t parts_ = 0;
};

}  // namespace llang::inspect
