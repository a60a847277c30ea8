#pragma once

#include <map>
#include <string>
#include <vector>

#include "tree/tree.hpp"

namespace llang::text {

// The program in the text form, with step numbers if it was made of bricks.
std::string explain(const tree::Program& program);

struct Explained {
  std::string text;
  std::map<tree::Position, std::uint32_t> lines;  // of each command, counted from 1
  std::vector<std::string> variables;             // their names in the text
};

// The same, for a debugger.
Explained explain_with_places(const tree::Program& program);

// What explain calls a head that has no name: this, then its number.
inline constexpr std::string_view head_prefix = "head_";

}  // namespace llang::text
