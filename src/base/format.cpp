#define FMT_HEADER_ONLY
#include "base/format.hpp"

#include <fmt/format.h>

#include <array>

#include "base/unicode.hpp"

namespace llang {

std::string format_packed(fmt::string_view pattern, fmt::format_args arguments) {
  return fmt::vformat(pattern, arguments);
}

std::string grouped(std::uint64_t number) {
  std::string text = std::to_string(number);
  for (std::size_t end = text.size(); end > 3; end -= 3) text.insert(end - 3, 1, ',');
  return text;
}

std::string counted(std::uint64_t number, std::string_view noun) {
  return format("{} {}{}", grouped(number), noun, number == 1 ? "" : "s");
}

std::string first_few(const std::set<std::string>& names) {
  constexpr std::size_t most_named = 5;
  constexpr std::size_t longest = 120;
  std::string list;
  std::size_t named = 0;
  for (const std::string& name : names) {
    if (named++ == most_named) return format("{} and {} more", list, grouped(names.size() - most_named));
    list += (list.empty() ? "" : ", ") + abridged(name, longest);
  }
  return list;
}

std::string byte_size(std::uint64_t bytes) {
  constexpr std::array units{"bytes", "KiB", "MiB", "GiB"};
  std::size_t unit = 0;
  for (; unit + 1 < units.size() && bytes != 0 && bytes % 1024 == 0; ++unit) bytes /= 1024;
  return format("{} {}", grouped(bytes), units[unit]);
}

}  // namespace llang
