#pragma once

#include <map>
#include <vector>

#include "syntax/tree.hpp"

namespace llang::runtime {

// Which variables a call could read or change. It errs towards "could".
class Effects {
 public:
  explicit Effects(const syntax::Program& program) : program_(&program) {}

  // Whether calling what the variable `callee` holds could touch what `variable` holds before the call.
  bool reaches(std::uint32_t callee, std::uint32_t variable);

 private:
  using Definitions = std::vector<const syntax::Command*>;

  void survey();
  bool search(std::uint32_t callee, std::uint32_t variable);

  const syntax::Program* program_;
  Definitions all_;
  std::vector<Definitions> own_;    // by variable
  std::vector<bool> may_hold_any_;  // by variable: it is also given values in other ways
  std::map<std::pair<std::uint32_t, std::uint32_t>, bool> answers_;
  std::size_t looked_at_ = 0;
};

}  // namespace llang::runtime
