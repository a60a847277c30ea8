#pragma once

#include <optional>
#include <vector>

#include "tree/tree.hpp"

// Who sets and who reads each variable of a tree. What a name of the text form means is settled before there is a tree,
// in text/resolve; this is for the stages that must serve bricks too.
namespace llang::tree {

struct VariableUse {
  static constexpr std::uint32_t nobody = UINT32_MAX, several = nobody - 1;

  std::size_t settings = 0;             // being a parameter is one; being a local, or having an item set, is none
  const Command* definition = nullptr;  // one of its Defines
  const Command* assignment = nullptr;  // one of those that set it as a whole
  const Expression* first_read = nullptr;
  std::optional<Position> first_item_set;
  std::optional<std::size_t> most_arguments;  // nothing if it is never called
  std::uint32_t user = nobody;                // the main model or the function's body that mentions it
  bool is_set_otherwise = false;              // than by a Define
  bool is_restored = false;                   // after a call, as a parameter or a local is
  bool is_read_as_value = false;              // rather than called
  bool is_tested = false;                     // by a condition or by given(), so that it may be meant to stay unset

  // Its Define, if nothing else sets it.
  [[nodiscard]] const Command* only_function() const {
    return is_set_otherwise || settings != 1 ? nullptr : definition;
  }
  // Its assignment, if nothing else sets it or an item of it.
  [[nodiscard]] const Command* only_assignment() const {
    return settings == 1 && !first_item_set ? assignment : nullptr;
  }
  // Whether it can hold what no Define gave it. A surplus argument lands in a local.
  [[nodiscard]] bool may_hold_anything() const { return is_set_otherwise || is_restored || first_item_set; }
};

struct Uses {
  std::vector<VariableUse> variables;
  std::vector<const Expression*> calls;       // of variables
  std::vector<const Command*> call_commands;  // of built-ins too
  std::vector<const Command*> while_loops;
};

Uses find_uses(const Program& program);

}  // namespace llang::tree
