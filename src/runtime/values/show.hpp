#pragma once

#include <string>

#include "runtime/values/value.hpp"

namespace llang::runtime {

// A value for people: 12, "text", <3001>, (1, 2), ["a": 1]. It is cut short at about that many characters.
std::string show(View value, std::size_t most = 60);
// A text without quotes, with its parts as <3001>.
std::string show_plain(View text);

}  // namespace llang::runtime
