#pragma once

#include <vector>

#include "syntax/tree.hpp"

namespace llang::runtime {

// By variable: whether it is likely to hold a command-line argument, which is a text however often it is used as a
// number. Only speed hangs on this guess.
std::vector<bool> argument_variables(const syntax::Program& program);

}  // namespace llang::runtime
