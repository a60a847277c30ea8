#pragma once

#include <map>
#include <vector>

#include "syntax/tree.hpp"

namespace llang::runtime {

// Which variables a piece of the program could read or change, by itself or through calls. It errs towards "could".
//
// A list is copied when it is changed while two variables hold it. In
//
//     def add(list, x) { list[len(list)] = x; return list }
//     names = add(names, "ada")
//
// both `names` and `list` would, and so each call would copy. But neither `add` nor anything that it calls mentions
// `names`, so nobody can tell if `names` lets go of the list first. The search follows a call into every function that
// its variable could hold, and stops at one that has the variable as a parameter, since that hides it.
class Effects {
 public:
  enum class Access : std::uint8_t { Any, Change };

  explicit Effects(const syntax::Program& program) : program_(&program) {}

  // Whether calling what the variable `callee` holds could touch what `variable` holds before the call.
  bool call_touches(std::uint32_t callee, std::uint32_t variable);
  bool touches(const syntax::Expression& expression, std::uint32_t variable);
  bool touches(const syntax::Command& command, std::uint32_t variable, Access access = Access::Any);
  // Null unless one Define is all that ever sets the variable.
  const syntax::Command* sole_definition(std::uint32_t variable);

 private:
  using Definitions = std::vector<const syntax::Command*>;
  class Search;

  void survey();

  const syntax::Program* program_;
  Definitions all_;
  std::vector<Definitions> own_;    // by variable
  std::vector<bool> may_hold_any_;  // by variable: it is also given values in other ways
  std::map<std::pair<std::uint32_t, std::uint32_t>, bool> answers_;
  std::size_t looked_at_ = 0;
};

}  // namespace llang::runtime
