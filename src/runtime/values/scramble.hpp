#pragma once

#include <cstdint>

namespace llang::runtime {

// Makes every bit of the result depend on every bit of the number, so that no pattern among numbers survives. No two
// numbers give the same result. The constants are those of SplitMix64.
constexpr std::uint64_t scramble(std::uint64_t number) {
  number = (number ^ number >> 30) * 0xBF58'476D'1CE4'E5B9;
  number = (number ^ number >> 27) * 0x94D0'49BB'1331'11EB;
  return number ^ number >> 31;
}

}  // namespace llang::runtime
