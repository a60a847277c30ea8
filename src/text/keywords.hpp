#pragma once

#include <array>
#include <string_view>

namespace llang::text {

// For an editor to colour. Some are words of the language only in some places. A test holds this against the grammar.
inline constexpr auto keywords = std::to_array<std::string_view>(
    {"and",    "at",     "break",  "continue", "def",   "do",       "else", "false", "for",
     "global", "if",     "import", "in",       "input", "model",    "not",  "null",  "or",
     "print",  "random", "return", "run",      "stop",  "submodel", "then", "true",  "while"});

}  // namespace llang::text
