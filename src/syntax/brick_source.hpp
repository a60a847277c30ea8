#pragma once

#include "syntax/step_reader.hpp"

namespace llang::syntax {

// Shows a position in a brick program as its step, in words.
class BrickSource : public SourceMap {
 public:
  explicit BrickSource(std::shared_ptr<StepReader> reader) : reader_(std::move(reader)) {}

  Place locate(Position position) override;
  std::uint32_t step_number(Position position) override;
  std::string hint(Position position) override;

 private:
  const Step& step_at(Position position);
  [[nodiscard]] std::string in_words(const Word& word) const;

  std::shared_ptr<StepReader> reader_;
  Step step_;
};

// What a message calls a word of a step: "the envelope", "head 3626bp3n".
std::string describe(const Word& word, const Step& step, const StepReader& reader);

}  // namespace llang::syntax
