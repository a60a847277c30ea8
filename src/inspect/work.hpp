#pragma once

#include <cstdint>

#include "base/progress.hpp"
#include "geometry/effort.hpp"

namespace llang::inspect {

// Keeps a long inspection within its limit, and polls as it goes.
struct Work : Progress {
  Work(Host& host, std::uint64_t most_steps)
      : Progress(host), limited(most_steps, [this] { poll(); }), unlimited(UINT64_MAX, [this] { poll(); }) {}
  Work(const Work&) = delete;
  Work& operator=(const Work&) = delete;

  geometry::Effort limited;    // for comparing shapes
  geometry::Effort unlimited;  // for searches that are short by their nature
};

}  // namespace llang::inspect
