#include "check/step_checker.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "syntax/brick_source.hpp"

namespace llang::check {
namespace {

using partmap::Token;
using syntax::Step;
using syntax::StepOutcome;
using syntax::Word;

std::span<const Word> parts_of(const Step& step) { return std::span(step.words).first(step.words.size() - 1); }

// A minifig, or a piece of building in which a few pins or windows are bound to turn up.
bool is_scenery(const Step& step) {
  const std::span<const Word> words = parts_of(step);
  const auto is_minifig = [](const Word& word) {
    return word.token == Token::Head &&
           (word.is_submodel || word.dress != Word::no_part || (&word)[1].dress != Word::no_part);
  };
  const auto tokens = std::ranges::count_if(
      words, [&](const Word& word) { return partmap::is_token(word.token) && !is_minifig(word); });
  const auto ordinary = std::ranges::count(words, Token::Ordinary, &Word::token);
  const auto is_written = [](Token token) { return token == Token::Head || token == Token::Character; };
  return tokens == 0 || ordinary > (std::ranges::any_of(words, is_written, &Word::token) ? tokens : 0);
}

std::string advice_for_idle_step(const Word& first, const partmap::PartMap& map) {
  const std::string fix = first.token == Token::Head
                              ? format("to assign, put {} after the head; to print, put {} first",
                                       map.describe(Token::Clip), map.describe(Token::Print))
                              : format("to print them, put {} first", map.describe(Token::Print));
  return fix + "; if they finish the step before, move them there";
}

}  // namespace

void StepChecker::hear(const Step& step, StepOutcome outcome, const syntax::StepReader& reader,
                       syntax::SourceMap& source) {
  const std::vector<syntax::MeantToken> misses = find_near_misses(step, outcome, reader);
  for (const syntax::MeantToken& miss : misses) {
    findings_->mark(*step.block->document, miss.word->part);
    // Where a near miss spoils its step, the parser has said so.
    if (outcome != StepOutcome::Code) continue;
    findings_->add("near-miss", step.position(*miss.word),
                   [&] { return near_miss_warning(miss, step, outcome, reader, source); });
  }
  const bool needs_toolbox = check_toolbox(step, outcome, reader, source);
  if (outcome == StepOutcome::Nothing && misses.empty() && !needs_toolbox) check_idle_step(step, reader, source);
}

bool StepChecker::check_toolbox(const Step& step, StepOutcome outcome, const syntax::StepReader& reader,
                                syntax::SourceMap& source) {
  if (step.has_toolbox) return false;
  const ldraw::Document& document = *step.block->document;
  File& file = files_[step.origin];
  const auto toolbox = std::ranges::find(step.words, Token::Toolbox, &Word::with_toolbox);
  if (toolbox != step.words.end() && !file.idle_toolbox) file.idle_toolbox = document.place_of(toolbox->part);

  const std::vector<syntax::MeantToken> parts = find_toolbox_parts(step, outcome);
  for (const syntax::MeantToken& part : parts) findings_->mark(document, part.word->part);
  if (!parts.empty() && !file.first_toolbox_part) {
    const syntax::MeantToken& first = parts.front();
    file.first_toolbox_part = step.position(*first.word);
    file.no_toolbox = warning({},
                              format("{} means \"{}\" only in a file with a toolbox; here it is an ordinary part",
                                     describe(*first.word, step, reader), syntax::word_for(first.meanings.front())),
                              syntax::toolbox_advice(reader.map()), source.locate(*file.first_toolbox_part));
  }
  return !parts.empty();
}

void StepChecker::check_idle_step(const Step& step, const syntax::StepReader& reader, syntax::SourceMap& source) {
  const std::span<const Word> words = parts_of(step);
  // A lone null is how to say "do nothing" where an action is needed.
  if (words.size() == 1 && words.front().token == Token::Null) return;
  // The digit beside a toolbox names its edition.
  if (is_scenery(step) || std::ranges::find(words, Token::Toolbox, &Word::token) != words.end()) return;
  for (const Word& word : words) {
    if (partmap::is_token(word.token)) findings_->mark(*step.block->document, word.part);
  }
  const Word& first = *std::ranges::find_if(words, partmap::is_token, &Word::token);
  findings_->add("does-nothing", step.position(first), [&] {
    return warning({}, "this step holds values but no command, so it does nothing",
                   advice_for_idle_step(first, reader.map()), source.locate(step.position(first)));
  });
}

void StepChecker::finish() {
  for (auto& entry : files_) {
    File& file = entry.second;
    if (!file.first_toolbox_part) continue;
    if (file.idle_toolbox) {
      file.no_toolbox.notes.push_back(format("note: the toolbox at {} does not count, since it is {}",
                                             describe(*file.idle_toolbox),
                                             file.idle_toolbox->submodel.empty() ? "not alone" : "in a submodel"));
    }
    findings_->add("no-toolbox", *file.first_toolbox_part, [&] { return file.no_toolbox; });
  }
}

}  // namespace llang::check
