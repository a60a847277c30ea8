#include "cli/viewers/leocad_model.hpp"

#include <algorithm>
#include <charconv>
#include <cstdint>

#include "base/format.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"

namespace llang::cli {
namespace {

// LeoCAD's command line draws no step after this one.
constexpr std::uint64_t last_step_drawn = 255;
constexpr std::size_t rgb_digits = 6;

// Takes the prefix and the blanks after it off the text, if it is there.
bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text = trimmed(text.substr(prefix.size()));
  return true;
}

std::uint64_t leading_number(std::string_view text) {
  std::uint64_t number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return number;
}

}  // namespace

std::string adapted_for_leocad(std::string_view model) {
  std::string adapted;
  std::uint64_t step = 1;
  while (!model.empty()) {
    const std::string_view line = take_line(model);
    std::string_view rest = trimmed(line);
    if (rest == "0 STEP" && ++step > last_step_drawn) continue;
    if (take_prefix(rest, "0 !LEOCAD PIECE STEP_HIDE ")) {
      adapted += format("0 !LEOCAD PIECE STEP_HIDE {}\n", std::min(leading_number(rest), last_step_drawn));
    } else if ((take_prefix(rest, "1 0x2") || take_prefix(rest, "1 0x3")) && rest.find(' ') == rgb_digits) {
      // It draws a direct colour grey, unless the code has its own mark for one: the top bit.
      adapted += format("1 0x82{}\n", rest);
    } else {
      adapted.append(line) += '\n';
    }
  }
  return adapted;
}

}  // namespace llang::cli
