#include <algorithm>
#include <charconv>

#include "text/parse/phrase.hpp"

namespace llang::text {
namespace {

// Every real but 0 has its first digit within this many places of the point.
constexpr std::int64_t places_in_a_real = 330;

std::string from_hexadecimal(std::string_view digits, const char* at) {
  std::uint64_t value = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), value, 16).ec != std::errc{}) {
    throw TextError{at, "this hexadecimal number has more than 16 digits", "write it in decimal"};
  }
  return std::to_string(value);
}

std::int64_t exponent_of(std::string_view text) {
  if (text.starts_with('+')) text.remove_prefix(1);
  // One that does not fit is as good as the largest that does.
  std::int32_t exponent = text.starts_with('-') ? INT32_MIN : INT32_MAX;
  std::from_chars(text.data(), text.data() + text.size(), exponent);
  return exponent;
}

// It moves the point among the digits, so that nothing is rounded here.
std::string without_exponent(std::string digits, std::int64_t exponent, const char* at) {
  const std::size_t old_point = std::min(digits.find('.'), digits.size());
  digits.erase(old_point, 1);
  const std::size_t zeros = digits.find_first_not_of('0');
  if (zeros == std::string::npos) return "0.0";
  digits.erase(0, zeros);
  const std::int64_t point = static_cast<std::int64_t>(old_point) - static_cast<std::int64_t>(zeros) + exponent;
  if (point > places_in_a_real) throw TextError{at, "this real is too large"};
  if (point < -places_in_a_real) return "0.0";
  if (point <= 0) return "0." + std::string(static_cast<std::size_t>(-point), '0') + digits;
  digits.resize(std::max(digits.size(), static_cast<std::size_t>(point) + 1), '0');
  return digits.insert(static_cast<std::size_t>(point), ".");
}

}  // namespace

std::string plain_digits(std::string_view number) {
  std::string digits(number);
  std::erase(digits, '_');
  if (digits.starts_with("0x")) return from_hexadecimal(std::string_view(digits).substr(2), number.data());
  const std::size_t letter = digits.find_first_of("eE");
  if (letter == std::string::npos) return digits;
  return without_exponent(digits.substr(0, letter), exponent_of(std::string_view(digits).substr(letter + 1)),
                          number.data());
}

}  // namespace llang::text
