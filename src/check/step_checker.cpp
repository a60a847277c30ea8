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

// A minifig, or a piece of building in which a few pins or windows are bound to turn up.
bool is_scenery(const Step& step) {
  const std::span<const Word> words = step.parts();
  const auto is_minifig = [&step](const Word& word) {
    return word.token == Token::Head &&
           (word.is_submodel || word.dress != Word::no_part || step.neighbour(word, 1).dress != Word::no_part);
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
                       tree::SourceMap& source) {
  const std::vector<syntax::IntendedToken> misses = find_near_misses(step, outcome, reader);
  for (const syntax::IntendedToken& miss : misses) {
    findings_->mark(*step.block->document, miss.word->part);
    // Where a near miss spoils its step, the parser has said so.
    if (outcome != StepOutcome::Code) continue;
    findings_->add("near-miss", step.position(*miss.word),
                   [&] { return near_miss_warning(miss, step, outcome, reader, source); });
  }
  const std::vector<syntax::IntendedToken> toolbox_parts = toolbox_reminder_.hear(step, outcome, reader, source);
  for (const syntax::IntendedToken& part : toolbox_parts) findings_->mark(*step.block->document, part.word->part);
  if (outcome == StepOutcome::Nothing && misses.empty() && toolbox_parts.empty()) check_idle_step(step, reader, source);
}

void StepChecker::check_idle_step(const Step& step, const syntax::StepReader& reader, tree::SourceMap& source) {
  const std::span<const Word> words = step.parts();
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

}  // namespace llang::check
