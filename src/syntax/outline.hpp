#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "syntax/tree.hpp"

namespace llang::syntax {

// How a submodel is used, and what can come out of it.
struct SubmodelUse {
  std::size_t references = 0;  // the start of the program counts as one, for the main model
  std::optional<Position> first_reference;
  std::optional<Position> recursion;     // where it stands within itself; each circle of submodels has one such member
  bool is_command = false;               // somewhere it stands where a command does
  bool is_body = false;                  // somewhere it is the program, a function's body or a value
  const Command* loose_break = nullptr;  // a break or continue that no loop within it catches
  bool may_return = false;
};

struct Outline {
  std::vector<SubmodelUse> submodels;
  std::vector<std::uint32_t> inner_first;  // those that can be reached, each after the ones it uses, recursion aside
};

Outline outline(const Program& program);

// The errors that only the whole tree shows, whichever way it was spelt.
Diagnostics whole_tree_errors(const Program& program);

// Fills Program::parts_on_call. `is_in_code` tells the names of the main file that stand before a stop sign.
void find_parts_on_call(Program& program, const std::function<bool(std::uint32_t name)>& is_in_code);

}  // namespace llang::syntax
