#pragma once

#include <string_view>
#include <vector>

namespace llang {

// Takes the first line off the text. It comes without its line feed, but with any carriage return.
inline std::string_view take_line(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(line.size() == text.size() ? line.size() : line.size() + 1);
  return line;
}

// The lines that are not blank, trimmed.
std::vector<std::string_view> lines_of(std::string_view text);

}  // namespace llang
