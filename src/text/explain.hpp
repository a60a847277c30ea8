#pragma once

#include <string>

#include "syntax/tree.hpp"

namespace llang::text {

// The program in the text form, with step numbers if it was made of bricks.
std::string explain(const syntax::Program& program);

// What explain calls a head that has no name: this, then its number.
inline constexpr std::string_view head_prefix = "head_";

}  // namespace llang::text
