#pragma once

#include "tree/tree.hpp"

namespace llang::tree {

// The errors that only the whole tree shows, whichever way it was spelt.
Diagnostics whole_tree_errors(const Program& program);

}  // namespace llang::tree
