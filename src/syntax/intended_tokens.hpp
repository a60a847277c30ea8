#pragma once

#include <optional>
#include <string>
#include <vector>

#include "syntax/parse_bricks.hpp"

// Parts that mean nothing where they stand, but were most likely meant as tokens. Any part may be a literal or
// decoration, so one counts only where the token would fit. In the step `head, horizontal clip, 5` the lookalike
// stands just where the real clip could, so it is reported. In `print, horizontal clip` it is a part to print.
namespace llang::syntax {

struct IntendedToken {
  const Word* word = nullptr;
  std::vector<partmap::Meaning> meanings;  // one, or several that fit equally well
};

// Parts that only look like a token, such as the wrong clip.
std::vector<IntendedToken> find_near_misses(const Step& step, StepOutcome outcome, const StepReader& reader);
// Parts that would be tokens if the file had a toolbox.
std::vector<IntendedToken> find_toolbox_parts(const Step& step, StepOutcome outcome);

// For a step with an error. The parser, which saw only an ordinary part, would give the wrong advice.
std::optional<std::string> likely_fix(const Step& step, const StepReader& reader);
std::string toolbox_advice(const partmap::PartMap& map);
Diagnostic near_miss_warning(const IntendedToken& miss, const Step& step, StepOutcome outcome, const StepReader& reader,
                             SourceMap& source);

// As a step shown in words has it: "=", "while", "7".
std::string word_for(const partmap::Meaning& meaning);

}  // namespace llang::syntax
