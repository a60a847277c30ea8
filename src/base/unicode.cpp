#include "base/unicode.hpp"

#include <algorithm>
#include <boost/locale/utf.hpp>
#include <cstdint>
#include <cstring>
#include <iterator>

#include "base/format.hpp"

namespace llang {
namespace {

namespace utf = boost::locale::utf;
using Utf8 = utf::utf_traits<char>;

constexpr char32_t replacement = 0xFFFD;
constexpr char32_t first_beyond_ascii = 0x80;

char ascii_lower(char letter) { return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter + 32) : letter; }

bool starts_with_eight_ascii(const char* bytes) {
  std::uint64_t word = 0;
  std::memcpy(&word, bytes, sizeof word);
  return (word & 0x8080808080808080U) == 0;
}

}  // namespace

bool is_code_point(char32_t code) { return utf::is_valid_codepoint(code); }

bool is_utf8(std::string_view bytes) {
  const char* next = bytes.data();
  const char* const end = next + bytes.size();
  while (next != end) {
    if (end - next >= 8 && starts_with_eight_ascii(next)) {
      next += 8;
    } else if (!is_code_point(Utf8::decode(next, end))) {
      return false;
    }
  }
  return true;
}

std::u32string to_code_points(std::string_view utf8) {
  std::u32string codes;
  const char* next = utf8.data();
  const char* const end = next + utf8.size();
  while (next != end) {
    const char* const start = next;
    const char32_t code = Utf8::decode(next, end);
    if (!is_code_point(code)) next = start + 1;
    codes += is_code_point(code) ? code : replacement;
  }
  return codes;
}

void append_utf8(std::string& text, char32_t code) { Utf8::encode(code, std::back_inserter(text)); }

std::string to_utf8(char32_t code) {
  std::string text;
  append_utf8(text, code);
  return text;
}

std::string to_lower(std::string_view utf8) {
  std::string lower;
  if (std::ranges::all_of(utf8, [](unsigned char byte) { return byte < first_beyond_ascii; })) {
    std::ranges::transform(utf8, std::back_inserter(lower), ascii_lower);
  } else {
    for (const char32_t code : to_code_points(utf8)) append_utf8(lower, to_lower(code));
  }
  return lower;
}

bool equals_ignoring_ascii_case(std::string_view left, std::string_view right) {
  return std::ranges::equal(left, right, {}, ascii_lower, ascii_lower);
}

bool is_control(char32_t code) {
  const bool breaks_or_reorders = (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
  return code < 0x20 || (code >= 0x7F && code < 0xA0) || breaks_or_reorders;
}

std::string printable(std::string_view text) {
  std::string shown;
  for (const char32_t code : to_code_points(text)) {
    if (is_control(code)) {
      shown += format("\\u{{{:x}}}", static_cast<std::uint32_t>(code));
    } else {
      append_utf8(shown, code);
    }
  }
  return shown;
}

std::string abridged(std::string_view text, std::size_t most) {
  std::size_t characters = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (Utf8::is_lead(text[at]) && characters++ == most) return std::string(text.substr(0, at)) + "...";
  }
  return std::string(text);
}

std::string_view trimmed(std::string_view text) {
  const auto is_blank = [](char byte) { return byte == ' ' || (byte >= '\t' && byte <= '\r'); };
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

}  // namespace llang
