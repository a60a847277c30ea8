#pragma once

#include <cstddef>
#include <string_view>

// How L says what other languages say another way. Each gives nothing if it has no advice.
namespace llang::text {

// For the sign at this offset, where the parser got stuck.
std::string_view hint_for_sign(std::string_view source, std::size_t offset);
// For the word that the text starts with.
std::string_view hint_for_word(std::string_view text);

// The letters, digits and underscores that the text starts with.
std::string_view first_word(std::string_view text);

}  // namespace llang::text
