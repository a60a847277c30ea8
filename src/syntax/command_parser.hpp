#pragma once

#include <vector>

#include "syntax/value_parser.hpp"

namespace llang::syntax {

// Parses one step at a time. It throws a StepError for a wrong one.
class CommandParser {
 public:
  explicit CommandParser(TreeBuilder& builder) : builder_(&builder), values_(builder) {}

  // Adds the step's commands. True if a stop sign in it ends the code.
  bool parse_step(const Step& step, std::vector<Command>& commands);
  // A step that is the inside of brackets.
  Command parse_row_step(const Step& step);

 private:
  void pass_over_values();
  Command command();
  Command action(const Word& owner);
  Command assignment();
  Command print_at();
  Command branch();
  Command loop();
  Command definition();
  Command submodels();
  const Word& head_for(const Word& owner, const char* purpose);
  bool finish();
  [[noreturn]] void refuse_missing_then();
  [[noreturn]] void refuse_start(const Word& first);
  [[noreturn]] void refuse_stray(const Word& word);

  TreeBuilder* builder_;
  ValueParser values_;
  std::size_t depth_ = 0;
};

}  // namespace llang::syntax
