#pragma once

#include <vector>

#include "syntax/tree.hpp"

namespace llang::check {

// The whiles that nothing in them can end: they change nothing that their condition reads, and have no way out.
// It may miss one, but never names a loop that can both start and end.
std::vector<const syntax::Command*> find_endless_loops(const syntax::Program& program);

}  // namespace llang::check
