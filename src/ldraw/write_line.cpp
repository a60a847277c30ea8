#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "ldraw/line.hpp"

namespace llang::ldraw {
namespace {

// Formats the numbers of a line on the stack, since appending each to a string costs more than formatting it.
class LineBuffer {
 public:
  void add(std::string_view text) { size_ += text.copy(&bytes_[size_], text.size()); }

  void add_number(double number) {
    if (std::abs(number) < 1e18 && number == static_cast<double>(static_cast<std::int64_t>(number))) {
      return add_chars(static_cast<std::int64_t>(number));
    }
    add_chars(number, std::chars_format::fixed, 6);
    while (text().ends_with('0')) --size_;
    if (text().ends_with('.')) --size_;
    if (!text().ends_with("-0")) return;
    size_ -= 2;
    add("0");
  }

  void add_colour(Colour colour) {
    if (colour < first_direct_colour) return add_chars(colour);
    add("0x");
    for (int shift = colour >> 28 != 0 ? 28 : 24; shift >= 0; shift -= 4) {
      bytes_[size_++] = "0123456789ABCDEF"[(colour >> shift) & 15];
    }
  }

  [[nodiscard]] std::string_view text() const { return {bytes_.data(), size_}; }

 private:
  template <typename... Format>
  void add_chars(Format... value_and_format) {
    char* const next = &bytes_[size_];
    size_ += static_cast<std::size_t>(std::to_chars(next, next + widest_field, value_and_format...).ptr - next);
  }

  static constexpr std::size_t fields_in_a_line = 14;
  static constexpr std::size_t widest_field = 320;  // the largest double, with its sign, decimals and a space

  std::array<char, fields_in_a_line * widest_field> bytes_;
  std::size_t size_ = 0;
};

}  // namespace

void append_number(std::string& text, double number) {
  LineBuffer buffer;
  buffer.add_number(number);
  text += buffer.text();
}

void append_colour(std::string& text, Colour colour) {
  LineBuffer buffer;
  buffer.add_colour(colour);
  text += buffer.text();
}

void append_part_line(std::string& text, Colour colour, const Placement& placement, std::string_view name) {
  LineBuffer buffer;
  const auto add_field = [&buffer](double number) {
    buffer.add(" ");
    buffer.add_number(number);
  };
  buffer.add("1 ");
  buffer.add_colour(colour);
  std::ranges::for_each(placement.position, add_field);
  if (placement.rotation == upright) {
    buffer.add(" 1 0 0 0 1 0 0 0 1");
  } else {
    std::ranges::for_each(placement.rotation, add_field);
  }
  buffer.add(" ");
  text.append(buffer.text()).append(name) += '\n';
}

void append_part_line(std::string& text, Colour colour, const Placement& placement, std::string_view name,
                      const Modifiers& modifiers) {
  if (!modifiers.changes_shape()) return append_part_line(text, colour, placement, name);
  const bool is_bent = !modifiers.control_points.empty();
  if (is_bent) text += "0 !LEOCAD SYNTH BEGIN\n";
  for (const std::string_view line : lines_of(modifiers.control_points)) {
    if (line.find("CONTROL_POINT") != std::string_view::npos) append_copied_line(text, std::string(line));
  }
  if (modifiers.is_inverted) text += "0 BFC INVERTNEXT\n";
  append_part_line(text, colour, placement, name);
  if (is_bent) text += "0 !LEOCAD SYNTH END\n";
}

void append_copied_line(std::string& text, std::string line) {
  std::ranges::replace(line, '\t', ' ');
  text += printable(line) + '\n';
}

}  // namespace llang::ldraw
