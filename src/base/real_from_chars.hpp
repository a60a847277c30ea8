#pragma once

#include <charconv>

namespace llang {

// std::from_chars for a double, which libc++ lacks.
std::from_chars_result real_from_chars(const char* begin, const char* end, double& value);

}  // namespace llang
