#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "tree/tree.hpp"

namespace llang::text {

// The names and declarations with which a tree's text reads back as that tree.
struct Naming {
  std::vector<std::string> variables;
  // By variable: a parameter that other functions or submodels see, and so cannot be a local of the text form.
  std::vector<bool> is_lent;
  // By submodel: empty for one that is written out where it is used.
  std::vector<std::string> submodels;
  // By Define: the variables that it sets, but that are not its own.
  std::map<const tree::Command*, std::set<std::uint32_t>> globals;
  // Variables with a call that text would refuse at once or allow above its def, though bricks fail if it is reached.
  std::set<std::uint32_t> unchecked;
};

Naming name_things(const tree::Program& program);

}  // namespace llang::text
