#pragma once

#include <string>
#include <string_view>

namespace llang {

inline constexpr char32_t last_code_point = 0x10FFFF;

bool is_code_point(char32_t code);
bool is_utf8(std::string_view bytes);
// A byte that is not UTF-8 becomes U+FFFD.
std::u32string to_code_points(std::string_view utf8);
void append_utf8(std::string& text, char32_t code);
std::string to_utf8(char32_t code);

// These are the same in every locale.
char32_t to_lower(char32_t code);
std::string to_lower(std::string_view utf8);
bool equals_ignoring_ascii_case(std::string_view left, std::string_view right);

bool is_control(char32_t code);
// The text with its control characters spelt out, so that it stays on one line and cannot steer a terminal.
std::string printable(std::string_view text);
// The text, or its start and "..." if it has more characters than that.
std::string abridged(std::string_view text, std::size_t most = 60);

std::string_view trimmed(std::string_view text);

}  // namespace llang
