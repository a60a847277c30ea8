#pragma once

#include <map>
#include <optional>

#include "check/findings.hpp"
#include "syntax/meant_tokens.hpp"

namespace llang::check {

// Finds the mistakes that show in single steps of bricks, even when other steps have errors.
class StepChecker {
 public:
  explicit StepChecker(Findings& findings) : findings_(&findings) {}

  void hear(const syntax::Step& step, syntax::StepOutcome outcome, const syntax::StepReader& reader,
            syntax::SourceMap& source);
  // After the last step.
  void finish();

 private:
  struct File {
    std::optional<syntax::Position> first_toolbox_part;
    Diagnostic no_toolbox;
    std::optional<Place> idle_toolbox;  // one that stands where it switches nothing on
  };

  bool check_toolbox(const syntax::Step& step, syntax::StepOutcome outcome, const syntax::StepReader& reader,
                     syntax::SourceMap& source);
  void check_idle_step(const syntax::Step& step, const syntax::StepReader& reader, syntax::SourceMap& source);

  Findings* findings_;
  std::map<syntax::Position, File> files_;  // by Step::origin
};

}  // namespace llang::check
