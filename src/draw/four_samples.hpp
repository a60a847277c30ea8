#pragma once

#include <cstdint>
#include <cstring>

#include "draw/layer.hpp"

// Four samples in one register, by the vector types of GCC and Clang. A comparison gives all ones where it holds.
namespace llang::draw {

using FourFloats = float __attribute__((vector_size(16)));
using FourInts = std::int32_t __attribute__((vector_size(16)));

template <typename Four>
Four load(const void* from) {
  Four four;
  std::memcpy(&four, from, sizeof four);
  return four;
}

// Puts each new sample that is wanted in the place of the old one, if it is nearer.
inline void keep_nearer(float* depths, Mark* marks, FourInts is_wanted, FourFloats new_depths, FourInts new_marks) {
  const FourInts is_nearer = (new_depths < load<FourFloats>(depths)) & is_wanted;
  const auto replace = [&](void* old, FourInts bits) {
    bits = (bits & is_nearer) | (load<FourInts>(old) & ~is_nearer);
    std::memcpy(old, &bits, sizeof bits);
  };
  replace(depths, load<FourInts>(&new_depths));
  replace(marks, new_marks);
}

}  // namespace llang::draw
