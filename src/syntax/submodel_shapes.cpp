#include "syntax/submodel_shapes.hpp"

#include <algorithm>
#include <utility>

#include "base/limits.hpp"
#include "ldraw/flatten.hpp"

namespace llang::syntax {

std::optional<std::size_t> SubmodelShapes::row_step(const ldraw::Block& block) {
  // One that is met again while it is looked at may be brackets, as far as that meeting goes.
  if (const auto [known, is_new] = row_steps_.try_emplace(&block, 0); !is_new) return known->second;
  if (++depth_ > limits::nesting + 1) {
    throw Failure(ExitStatus::WrongProgram,
                  ldraw::submodels_too_deep({display_name(block.document->path), block.line}));
  }
  const std::optional<std::size_t> found = find_row_step(block);
  --depth_;
  return row_steps_[&block] = found;
}

std::optional<std::size_t> SubmodelShapes::find_row_step(const ldraw::Block& block) {
  std::vector<std::size_t> with_tokens;
  std::vector<std::size_t> with_parts;
  Step step;
  for (std::size_t number = 0; number < block.step_ends.size() && !step.ends_code && with_tokens.size() < 2; ++number) {
    reader_->read(block, number, step);
    const auto words = step.parts();
    if (std::ranges::any_of(words, makes_command, &Word::token)) return std::nullopt;
    if (std::ranges::any_of(words, partmap::is_token, &Word::token)) with_tokens.push_back(number);
    if (!words.empty() || step.words.back().dress != Word::no_part) with_parts.push_back(number);
  }
  // Steps of mere decoration do not count beside one with tokens.
  const std::vector<std::size_t>& candidates = with_tokens.empty() ? with_parts : with_tokens;
  if (candidates.size() != 1) return std::nullopt;
  reader_->read(block, candidates.front(), step);
  const auto is_value = [this](const Word& word) {
    return word.token != Token::Submodel || row_step(*word.block) || has_return(*word.block);
  };
  return std::ranges::all_of(step.words, is_value) ? std::optional(candidates.front()) : std::nullopt;
}

// If it has none, `submodels` are those through which one could still come.
bool SubmodelShapes::has_own_return(const ldraw::Block& block, std::vector<const ldraw::Block*>& submodels) {
  Step step;
  for (std::size_t number = 0; number < block.step_ends.size() && !step.ends_code; ++number) {
    reader_->read(block, number, step);
    bool is_function_body = false;  // whose returns are its own
    for (const Word& word : step.words) {
      if (word.token == Token::Return) return true;
      if (word.token == Token::Define || word.token == Token::Else) is_function_body = word.token == Token::Define;
      if (word.token == Token::Submodel && !is_function_body) submodels.push_back(word.block);
    }
  }
  return false;
}

// It settles every submodel within the block at once, so that none is ever read twice.
bool SubmodelShapes::has_return(const ldraw::Block& block) {
  if (const auto [known, is_new] = has_return_.try_emplace(&block); !is_new) return known->second;
  std::unordered_map<const ldraw::Block*, std::vector<const ldraw::Block*>> parents;
  std::vector<const ldraw::Block*> returning;
  for (std::vector<const ldraw::Block*> waiting{&block}; !waiting.empty();) {
    const ldraw::Block* const next = waiting.back();
    waiting.pop_back();
    std::vector<const ldraw::Block*> submodels;
    if (has_own_return(*next, submodels)) returning.push_back(next);
    for (const ldraw::Block* const inner : submodels) {
      const auto [known, is_new] = has_return_.try_emplace(inner);
      if (is_new) waiting.push_back(inner);
      if (known->second) returning.push_back(next);
      parents[inner].push_back(next);
    }
  }
  while (!returning.empty()) {
    const ldraw::Block* const next = returning.back();
    returning.pop_back();
    if (std::exchange(has_return_[next], true)) continue;
    returning.insert(returning.end(), parents[next].begin(), parents[next].end());
  }
  return has_return_[&block];
}

}  // namespace llang::syntax
