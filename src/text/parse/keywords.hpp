#pragma once

#include <algorithm>
#include <array>
#include <string_view>

namespace llang::text {

struct Keyword {
  std::string_view word;
  bool is_reserved;  // the others are words of the language only in some places, and names elsewhere
  bool starts_command;
};

// A test holds this against the grammar.
inline constexpr auto keywords = std::to_array<Keyword>({
    {"and", true, false},      {"at", false, false},    {"break", true, true},  {"continue", true, true},
    {"def", true, true},       {"do", false, false},    {"else", true, true},   {"false", true, false},
    {"for", true, true},       {"global", false, true}, {"if", true, true},     {"import", false, true},
    {"in", true, false},       {"input", true, false},  {"model", false, true}, {"nonlocal", false, true},
    {"not", true, false},      {"null", true, false},   {"or", true, false},    {"print", true, true},
    {"random", true, false},   {"return", true, true},  {"run", false, false},  {"stop", true, true},
    {"submodel", false, true}, {"then", true, false},   {"true", true, false},  {"while", true, true},
});
static_assert(std::ranges::is_sorted(keywords, {}, &Keyword::word));

// Null for any other word.
inline const Keyword* find_keyword(std::string_view word) {
  const auto found = std::ranges::lower_bound(keywords, word, {}, &Keyword::word);
  return found != keywords.end() && found->word == word ? &*found : nullptr;
}

}  // namespace llang::text
