#pragma once

#include <vector>

#include "syntax/tree.hpp"

// A function may be called above its def, if that stands at the top level and nothing else sets its name. Such a def is
// moved to the start of the program. Only those move that are needed sooner, so that a trace keeps the file's order.
//
// In `main(); def helper() {}; def main() { helper() }` the first command reaches main, and through it helper, so both
// move. In `if f then f(); def f() {}` the program looks at f itself, and would notice, so nothing moves.
namespace llang::text {

// The variables whose Defines would move.
std::vector<std::uint32_t> functions_needed_early(const syntax::Program& program);

void hoist_definitions(syntax::Program& program, const std::vector<std::uint32_t>& variables);

}  // namespace llang::text
