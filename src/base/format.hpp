#pragma once

#include <fmt/core.h>

#include <cstdint>
#include <set>
#include <string>
#include <string_view>

namespace llang {

std::string format_packed(fmt::string_view pattern, fmt::format_args arguments);

struct Formatter {
  template <typename... Arguments>
  std::string operator()(fmt::format_string<const Arguments&...> pattern, const Arguments&... arguments) const {
    // fmt 9 lacks get(), and 12.2 deprecates the conversion.
    if constexpr (requires { pattern.get(); }) {
      return format_packed(pattern.get(), fmt::make_format_args(arguments...));
    } else {
      return format_packed(pattern, fmt::make_format_args(arguments...));
    }
  }
};

// fmt::format, with fmt's machinery compiled once into lrun instead of loaded from a shared library. It is an object
// because a function would clash with std::format in any call that passes a std::string.
inline constexpr Formatter format;

// "1,000,000"
std::string grouped(std::uint64_t number);
// "1 part", "2,000 parts"
std::string counted(std::uint64_t number, std::string_view noun);
// "a, b, c, d, e and 2 more"
std::string first_few(const std::set<std::string>& names);
// "256 MiB"
std::string byte_size(std::uint64_t bytes);

}  // namespace llang
