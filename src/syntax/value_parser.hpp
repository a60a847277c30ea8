#pragma once

#include <string>
#include <vector>

#include "syntax/tree_builder.hpp"

namespace llang::syntax {

// Ends the parsing of one step.
struct StepError {
  Word word;
  std::string message;
  std::string help;
};

// Counts one level of nesting for as long as it lives.
class Nesting {
 public:
  Nesting(std::size_t& depth, const Word& word, const char* what);
  Nesting(const Nesting&) = delete;
  Nesting& operator=(const Nesting&) = delete;
  ~Nesting() { --*depth_; }

 private:
  std::size_t* depth_;
};

// Walks along a step's words, and parses the values among them.
class ValueParser {
 public:
  explicit ValueParser(TreeBuilder& builder) : builder_(&builder) {}

  void start(const Step& step);

  [[nodiscard]] const Word& peek() const { return *next_; }
  [[nodiscard]] std::span<const Word> rest() const { return {next_, &step_->words.back() + 1}; }
  [[nodiscard]] const Word& neighbour(const Word& word, int places) const { return step_->neighbour(word, places); }
  const Word& take();
  bool take_if(Token token);
  // Passes over ordinary parts, where no value can stand.
  const Word& skip_decoration();
  [[nodiscard]] Position position(const Word& word) const { return step_->position(word); }
  [[nodiscard]] std::string describe(const Word& word) const;
  [[nodiscard]] std::string describe(Token token) const { return builder_->reader().map().describe(token); }

  // Whether a value comes next, where one is due: there, dress counts if nothing else does.
  [[nodiscard]] bool has_value() const;
  // The same where none is due, so dress does not.
  [[nodiscard]] bool has_plain_value() const;
  Expression expression(Level loosest);
  Expression condition();
  Expression operand();
  // The row's values, after those given.
  std::span<Expression> row(std::span<const Expression> before = {});
  Expression joined_row();
  Expression call();

 private:
  Expression prefixed(Level loosest);
  Expression chain(const Expression& first, Level level);
  Expression dress_literal(std::uint32_t part);
  Expression run();
  Expression brackets();
  Expression submodel();
  std::span<Expression> comma_list(const Word& open, bool& has_comma);
  std::span<Expression> pop_to(std::size_t size);
  [[noreturn]] void refuse_missing_value() const;

  TreeBuilder* builder_;
  const Step* step_ = nullptr;
  const Word* next_ = nullptr;
  std::vector<Expression> stack_;  // operands not yet given to their parents
  std::string characters_;
  std::size_t depth_ = 0;
  bool in_condition_ = false;
};

constexpr bool is_decoration(Token token) { return token == Token::Ordinary || token == Token::Toolbox; }

}  // namespace llang::syntax
