#pragma once

#include <cstddef>
#include <string>
#include <string_view>

// How L says what Python, Lua and JavaScript say another way. Each gives nothing if it has no advice.
namespace llang::text {

// For the sign at this offset, where the parser got stuck.
std::string hint_for_sign(std::string_view source, std::size_t offset);
// For the word that the text starts with.
std::string_view hint_for_word(std::string_view text);
// For a call of a name that is no function here.
std::string hint_for_function(std::string_view name);
// For `owner.name`, which may be called.
std::string hint_for_method(std::string_view owner, std::string_view name, bool is_called);
// For a word that stands where a command does, but may be a misspelt one.
std::string hint_for_command(std::string_view word);

inline constexpr std::string_view hint_for_real = "a real has digits on both sides of its point";

// Whether the byte could be part of a name or a number.
constexpr bool is_in_word(char byte) {
  return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || (byte >= '0' && byte <= '9') || byte == '_' ||
         static_cast<unsigned char>(byte) >= 0x80;
}

// The letters, digits and underscores that the text starts with.
std::string_view first_word(std::string_view text);

}  // namespace llang::text
