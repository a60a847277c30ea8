#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstring>

#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "ldraw/line.hpp"

namespace llang::ldraw {
namespace {

// A line is formatted on the stack, since appending each number to a string costs more than formatting it. Each put_
// function writes at `next`, and gives the end of what it wrote.
constexpr std::size_t fields_in_a_line = 14;
constexpr std::size_t widest_field = 320;  // the largest double, with its sign, decimals and a space

char* put_text(char* next, std::string_view text) { return next + text.copy(next, text.size()); }

// "000 001 002 ... 999 "
constexpr auto triples = [] {
  std::array<char, 4 * 1000 + 4> digits{};
  for (std::size_t number = 0; number < 1000; ++number) {
    digits[4 * number] = static_cast<char>('0' + number / 100);
    digits[4 * number + 1] = static_cast<char>('0' + number / 10 % 10);
    digits[4 * number + 2] = static_cast<char>('0' + number % 10);
  }
  return digits;
}();

// It copies four bytes whatever it needs, so that there is no branch.
char* put_triple(char* next, std::size_t number, std::size_t skipped) {
  std::memcpy(next, &triples[4 * number + skipped], 4);
  return next + 3 - skipped;
}

// Most numbers in a model are such.
constexpr double small_below = 1'000'000;
[[gnu::always_inline]] inline char* put_small_integer(char* next, std::int32_t number) {
  *next = '-';
  next += number < 0 ? 1 : 0;
  const auto size = static_cast<std::uint32_t>(std::abs(number));
  const std::uint32_t first = size < 1000 ? size : size / 1000;
  next = put_triple(next, first, (first < 100 ? 1U : 0U) + (first < 10 ? 1U : 0U));
  return size < 1000 ? next : put_triple(next, size % 1000, 0);
}

char* put_any_number(char* next, double number) {
  if (std::abs(number) < 1e18 && number == static_cast<double>(static_cast<std::int64_t>(number))) {
    return std::to_chars(next, next + widest_field, static_cast<std::int64_t>(number)).ptr;
  }
  char* end = std::to_chars(next, next + widest_field, number, std::chars_format::fixed, 6).ptr;
  while (end[-1] == '0') --end;
  if (end[-1] == '.') --end;
  return std::string_view(next, static_cast<std::size_t>(end - next)) == "-0" ? put_text(next, "0") : end;
}

[[gnu::always_inline]] inline char* put_number(char* next, double number) {
  const bool is_small = std::abs(number) < small_below && number == static_cast<std::int32_t>(number);
  return is_small ? put_small_integer(next, static_cast<std::int32_t>(number)) : put_any_number(next, number);
}

[[gnu::always_inline]] inline char* put_colour(char* next, Colour colour) {
  if (colour >= 0 && colour <= last_colour_code) return put_small_integer(next, colour);
  if (colour < first_direct_colour) return put_any_number(next, colour);
  next = put_text(next, "0x");
  for (int shift = colour >> 28 != 0 ? 28 : 24; shift >= 0; shift -= 4)
    *next++ = "0123456789ABCDEF"[(colour >> shift) & 15];
  return next;
}

}  // namespace

void append_number(std::string& text, double number) {
  std::array<char, widest_field> field;
  text.append(field.data(), static_cast<std::size_t>(put_number(field.data(), number) - field.data()));
}

void append_colour(std::string& text, Colour colour) {
  std::array<char, widest_field> field;
  text.append(field.data(), static_cast<std::size_t>(put_colour(field.data(), colour) - field.data()));
}

void append_part_line(std::string& text, Colour colour, const Placement& placement, std::string_view name) {
  std::array<char, (fields_in_a_line + 1) * widest_field> line;
  char* next = put_colour(put_text(line.data(), "1 "), colour);
  for (const double number : placement.position) next = put_number(put_text(next, " "), number);
  // NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): a minus zero only takes the long way
  if (std::memcmp(&placement.rotation, &upright, sizeof upright) == 0) {
    next = put_text(next, " 1 0 0 0 1 0 0 0 1");
  } else {
    for (const double number : placement.rotation) next = put_number(put_text(next, " "), number);
  }
  next = put_text(next, " ");
  const bool name_fits = name.size() < widest_field;
  if (name_fits) next = put_text(put_text(next, name), "\n");
  text.append(line.data(), static_cast<std::size_t>(next - line.data()));
  if (!name_fits) text.append(name) += '\n';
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
