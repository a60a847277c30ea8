#pragma once

#include "syntax/tree.hpp"

namespace llang::syntax {

// The errors that only the whole tree shows, whichever way it was spelt.
Diagnostics whole_tree_errors(const Program& program);

}  // namespace llang::syntax
