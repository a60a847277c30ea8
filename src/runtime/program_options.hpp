#pragma once

#include <map>
#include <set>
#include <string>

#include "tree/tree.hpp"

namespace llang::runtime {

// Ends a run that was given a value which its option does not allow.
struct WrongOption {
  std::string message;
  std::string help;
};

// Matches the values that a run was given against the options that its program asks for. A value for no option is a
// wrong call. That is found before the run if the program spells out every option's name, and else after it.
class ProgramOptions {
 public:
  ProgramOptions(const tree::Program& program, const std::map<std::string, std::string>& values);

  // Null if the run was given no value for it.
  [[nodiscard]] const std::string* typed_for(const std::string& name) const;
  // True the first time.
  bool note_asked(const std::string& name);
  // Throws a Failure for a value that is for no option.
  void refuse_unknown_names() const;

 private:
  std::map<std::string, std::string> values_;  // by names in lower case, as texts are
  std::set<std::string> spelt_out_;
  std::set<std::string> asked_;
};

}  // namespace llang::runtime
