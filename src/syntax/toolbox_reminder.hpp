#pragma once

#include <map>
#include <optional>

#include "syntax/intended_tokens.hpp"

namespace llang::syntax {

// Warns, once for each file, of a gear, a book or the like that is an ordinary part because the toolbox was forgotten.
class ToolboxReminder {
 public:
  // Gives the parts of the step that a toolbox would make tokens.
  std::vector<IntendedToken> hear(const Step& step, StepOutcome outcome, const StepReader& reader, SourceMap& source);
  void add_warnings(Diagnostics& warnings) const;

 private:
  struct File {
    std::optional<Diagnostic> warning;
    std::optional<Place> idle_toolbox;  // one that stands where it switches nothing on
  };

  std::map<Position, File> files_;  // by Step::origin
};

}  // namespace llang::syntax
