#pragma once

#include "check/findings.hpp"
#include "syntax/toolbox_reminder.hpp"

namespace llang::check {

// Finds the mistakes that show in single steps of bricks, even when other steps have errors.
class StepChecker {
 public:
  explicit StepChecker(Findings& findings) : findings_(&findings) {}

  void hear(const syntax::Step& step, syntax::StepOutcome outcome, const syntax::StepReader& reader,
            tree::SourceMap& source);
  // For a program with errors, of which the parser has told nothing else.
  void add_toolbox_warnings(Diagnostics& warnings) const { toolbox_reminder_.add_warnings(warnings); }

 private:
  void check_idle_step(const syntax::Step& step, const syntax::StepReader& reader, tree::SourceMap& source);

  Findings* findings_;
  syntax::ToolboxReminder toolbox_reminder_;
};

}  // namespace llang::check
