#pragma once

#include <cstdint>
#include <cstdlib>
#include <string>

namespace llang::test {

// How many random programs to try. More of them with LRUN_SEEDS=5000.
inline std::uint64_t seeds(std::uint64_t usual) {
  const char* const wanted = std::getenv("LRUN_SEEDS");
  return wanted == nullptr ? usual : std::stoull(wanted);
}

}  // namespace llang::test
