#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace llang {

// The candidate that the word is most likely a misspelling of.
std::optional<std::string> closest_spelling(std::string_view word, const std::vector<std::string>& candidates);

}  // namespace llang
