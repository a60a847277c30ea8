#include "syntax/toolbox_reminder.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "syntax/brick_source.hpp"

namespace llang::syntax {

std::vector<IntendedToken> ToolboxReminder::hear(const Step& step, StepOutcome outcome, const StepReader& reader,
                                                 SourceMap& source) {
  if (step.has_toolbox) return {};
  File& file = files_[step.origin];
  const auto toolbox = std::ranges::find(step.words, Token::Toolbox, &Word::with_toolbox);
  if (toolbox != step.words.end() && !file.idle_toolbox)
    file.idle_toolbox = step.block->document->place_of(toolbox->part);

  std::vector<IntendedToken> parts = find_toolbox_parts(step, outcome);
  if (!parts.empty() && !file.warning) {
    const IntendedToken& first = parts.front();
    file.warning = warning("no-toolbox",
                           format("{} means \"{}\" only in a file with a toolbox; here it is an ordinary part",
                                  describe(*first.word, step, reader), word_for(first.meanings.front())),
                           toolbox_advice(reader.map()), source.locate(step.position(*first.word)));
  }
  return parts;
}

void ToolboxReminder::add_warnings(Diagnostics& warnings) const {
  for (const auto& [origin, file] : files_) {
    if (!file.warning) continue;
    warnings.push_back(*file.warning);
    if (!file.idle_toolbox) continue;
    warnings.back().notes.push_back(format("note: the toolbox at {} does not count, since it is {}",
                                           llang::describe(*file.idle_toolbox),
                                           file.idle_toolbox->submodel.empty() ? "not alone" : "in a submodel"));
  }
}

}  // namespace llang::syntax
