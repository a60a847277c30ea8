#pragma once

#include "runtime/values/scramble.hpp"
#include "runtime/values/value.hpp"

namespace llang::runtime {

// A key in 64 bits: the same for any two that are ==, such as 1, 1.0 and "01". Most keys fit whole, and so are found
// without a look at the stored key, which would be two more trips to memory.
//
//     1, then 9 times 7 bits     a word of up to nine ASCII characters
//     01, then 62 bits           an integer
//     00, then 62 bits           the hash of any other key, which a different key may share
struct Fingerprint {
  std::uint64_t bits = 0;

  [[nodiscard]] bool is_whole_key() const { return bits >> 62 != 0; }
  [[nodiscard]] std::size_t hash() const { return static_cast<std::size_t>(scramble(bits)); }
  bool operator==(const Fingerprint&) const = default;
};

// Fails for a value that cannot be a key of a map.
Fingerprint fingerprint_of(View key);

}  // namespace llang::runtime
