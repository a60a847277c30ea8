#include "base/real_from_chars.hpp"

#ifndef __cpp_lib_to_chars
#include <fast_float/fast_float.h>

#include <cmath>
#include <string_view>
#endif

namespace llang {

std::from_chars_result real_from_chars(const char* begin, const char* end, double& value) {
#ifdef __cpp_lib_to_chars
  return std::from_chars(begin, end, value);
#else
  double read = 0;
  const auto [stop, failure] = fast_float::from_chars(begin, end, read);
  if (failure != std::errc{}) return {stop, failure};
  // Before version 4 it does not report a number that is too large or too small.
  const std::string_view text(begin, stop);
  const bool is_nonzero = text.find_first_of("123456789") < text.find_first_of("eE");
  if (is_nonzero && (read == 0 || std::isinf(read))) return {stop, std::errc::result_out_of_range};
  value = read;
  return {stop, std::errc{}};
#endif
}

}  // namespace llang
