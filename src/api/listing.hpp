#pragma once

#include "llang/debugging.hpp"
#include "tree/tree.hpp"

namespace llang::api {

// Of a program that is spelt in bricks.
Listing list_bricks(const tree::Program& program);

}  // namespace llang::api
