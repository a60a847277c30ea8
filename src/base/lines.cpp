#include "base/lines.hpp"

#include "base/unicode.hpp"

namespace llang {

std::vector<std::string_view> lines_of(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    if (const std::string_view line = trimmed(take_line(text)); !line.empty()) lines.push_back(line);
  }
  return lines;
}

}  // namespace llang
