#pragma once

#include <functional>

#include "tree/tree.hpp"

namespace llang::tree {

// Adds to Program::parts_on_call the document's embedded parts that part(...) could ask for: part("sail") only the
// sail, and part(n) any. `is_in_code` tells which of the document's names stand before a stop sign.
void find_parts_on_call(Program& program, const ldraw::Document& document,
                        const std::function<bool(std::uint32_t name)>& is_in_code);

}  // namespace llang::tree
