#pragma once

#include <optional>
#include <vector>

#include "tree/tree.hpp"

namespace llang::tree {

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

// Follows the references between submodels from the main model on. If main runs A in a loop, and A runs B, which holds
// a break, then that break is loose in B and in A but not in main, and the order is B, A, main.
Outline outline(const Program& program);

}  // namespace llang::tree
