#pragma once

#include "runtime/values/value.hpp"

namespace llang::runtime {

// The same for any two keys that are ==, such as 1, 1.0 and "01". Fails for a value that cannot be a key of a map.
std::uint32_t hash_key(View key);

}  // namespace llang::runtime
