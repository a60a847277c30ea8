#include "syntax/value_parser.hpp"

#include <utility>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "syntax/brick_source.hpp"
#include "tree/builtins.hpp"

namespace llang::syntax {
namespace {

using Kind = Expression::Kind;

bool starts_value(Token token) {
  if (partmap::is_fixed(token)) return partmap::info(token).role == partmap::Role::StartsValue;
  return token == Token::Ordinary || token == Token::Head || token == Token::Character || token == Token::Submodel;
}

bool is_digit(const Word& word) { return word.token == Token::Character && partmap::is_digit(word.value); }

}  // namespace

Nesting::Nesting(std::size_t& depth, const Word& word, const char* what) : depth_(&depth) {
  if (depth >= limits::nesting) {
    throw StepError{word, format("{} are nested deeper than the limit of {}", what, grouped(limits::nesting)),
                    "spread this step over several"};
  }
  ++depth;
}

void ValueParser::start(const Step& step) {
  step_ = &step;
  next_ = step.words.data();
  stack_.clear();
  in_condition_ = false;
}

const Word& ValueParser::take() {
  const Word& word = *next_;
  if (word.token != Token::End) ++next_;
  return word;
}

bool ValueParser::take_if(Token token) {
  if (next_->token != token) return false;
  ++next_;
  return true;
}

const Word& ValueParser::skip_decoration() {
  while (is_decoration(next_->token)) ++next_;
  return *next_;
}

std::string ValueParser::describe(const Word& word) const { return syntax::describe(word, *step_, builder_->reader()); }

bool ValueParser::has_plain_value() const { return starts_value(next_->token); }

bool ValueParser::has_value() const { return has_plain_value() || next_->dress != Word::no_part; }

std::span<Expression> ValueParser::pop_to(std::size_t size) {
  const std::span<Expression> kept = builder_->program().arena.copy<Expression>(std::span(stack_).subspan(size));
  stack_.resize(size);
  return kept;
}

std::span<Expression> ValueParser::row(std::span<const Expression> before) {
  const std::size_t base = stack_.size();
  stack_.insert(stack_.end(), before.begin(), before.end());
  do {
    stack_.push_back(expression(Level::Or));
  } while (starts_value(next_->token));
  return pop_to(base);
}

Expression ValueParser::joined_row() {
  const Expression first = expression(Level::Or);
  return starts_value(next_->token) ? Expression{Kind::Join, first.at, 0, row({&first, 1})} : first;
}

Expression ValueParser::condition() {
  in_condition_ = true;
  const Expression value = expression(Level::Or);
  in_condition_ = false;
  return value;
}

Expression ValueParser::expression(Level loosest) {
  Expression value = prefixed(loosest);
  while (true) {
    if (in_condition_) skip_decoration();
    const std::optional<Operator> link = operator_of(next_->token);
    if (!link || tree::level_of(*link) < loosest) return value;
    value = chain(value, tree::level_of(*link));
  }
}

Expression ValueParser::chain(const Expression& first, Level level) {
  const std::size_t base = stack_.size();
  stack_.push_back(first);
  for (auto link = operator_of(next_->token); link && tree::level_of(*link) == level;
       link = operator_of(next_->token)) {
    if (level == Level::Comparison && stack_.size() == base + 2) {
      throw StepError{*next_, "one comparison cannot follow another", "use an \"if\" for each of the two"};
    }
    const Position link_at = position(take());
    Expression next = expression(tree::tighter(level));
    next.link = *link;
    next.link_at = link_at;
    stack_.push_back(next);
  }
  return {Kind::Chain, first.at, 0, pop_to(base)};
}

Expression ValueParser::prefixed(Level loosest) {
  const Token token = next_->token;
  if (token != Token::Minus && token != Token::Random && token != Token::Not) return operand();
  const Nesting nesting(depth_, *next_, "operators");
  const Position at = position(take());
  const Expression value = expression(std::max(loosest, token == Token::Not ? Level::Not : Level::Prefix));
  const Kind kind = token == Token::Not ? Kind::Not : token == Token::Minus ? Kind::Negate : Kind::Random;
  return {kind, at, 0, builder_->program().keep({value})};
}

Expression ValueParser::operand() {
  const ldraw::Document& document = *step_->block->document;
  const Position at = position(*next_);
  const Token token = next_->token;
  if (token == Token::Head) return {Kind::Variable, at, builder_->variable(take())};
  if (token == Token::Character) return run();
  if (is_decoration(token)) return {Kind::Part, at, builder_->literal(document, take().part)};
  if (token == Token::Submodel) return submodel();
  if (token == Token::Open) return brackets();
  if (token == Token::Call) return call();
  if (token == Token::True) return {Kind::True, position(take())};
  if (token == Token::False) return {Kind::False, position(take())};
  if (token == Token::Null) return {Kind::Null, position(take())};
  if (token == Token::Input) return {Kind::Input, position(take())};
  if (next_->dress == Word::no_part) refuse_missing_value();
  return dress_literal(next_->dress);
}

Expression ValueParser::dress_literal(std::uint32_t part) {
  return {Kind::Part, step_->origin + part, builder_->literal(*step_->block->document, part)};
}

void ValueParser::refuse_missing_value() const {
  if (next_->token == Token::Unreadable) throw StepError{*next_};
  if (next_ == step_->words.data()) {
    throw StepError{*next_, format("{} needs a value before it", describe(*next_)),
                    "put a number, a text or a head there"};
  }
  const std::string before = describe(neighbour(*next_, -1));
  const bool is_at_end = next_->token == Token::End || next_->token == Token::Stop;
  throw StepError{is_at_end ? neighbour(*next_, -1) : *next_, format("a value is missing after {}", before),
                  is_at_end ? format("add a number, a text or a head after {}, in the same step", before)
                            : format("put a number, a text or a head before {}", describe(*next_))};
}

Expression ValueParser::run() {
  const Position at = position(*next_);
  const bool is_number = is_digit(*next_);
  characters_.clear();
  if (is_number) {
    while (is_digit(*next_)) characters_ += static_cast<char>(take().value);
    if (step_->has_toolbox && next_->token == Token::Character && next_->value == U'.' &&
        is_digit(neighbour(*next_, 1))) {
      do {
        characters_ += static_cast<char>(take().value);
      } while (is_digit(*next_));
    }
  } else {
    while (next_->token == Token::Character) append_utf8(characters_, take().value);
  }
  return {is_number ? Kind::Number : Kind::Text, at, builder_->program().texts.intern(characters_)};
}

Expression ValueParser::submodel() {
  const Word& word = take();
  const std::optional<std::size_t> row_step = builder_->shapes().row_step(*word.block);
  if (!row_step && !builder_->shapes().has_return(*word.block)) {
    throw StepError{word, format("{} stands where a value does, but holds no single value", describe(word)),
                    "if it is meant to run, a step is missing: end the step before it"};
  }
  return {Kind::Submodel, position(word), builder_->submodel(*word.block, row_step)};
}

std::span<Expression> ValueParser::comma_list(const Word& open, bool& has_comma) {
  const Nesting nesting(depth_, open, "brackets");
  const bool was_in_condition = std::exchange(in_condition_, false);
  const std::size_t base = stack_.size();
  // No value is due before the closing bracket, so dress there is only worn.
  while (next_->token != Token::Close && (has_value() || next_->token == Token::Comma)) {
    stack_.push_back(joined_row());
    if (!take_if(Token::Comma)) break;
    has_comma = true;
  }
  if (next_->token == Token::Unreadable) throw StepError{*next_};
  if (!take_if(Token::Close)) {
    throw StepError{open, "this bracket is never closed",
                    format("add {} before {}", describe(Token::Close), describe(*next_))};
  }
  in_condition_ = was_in_condition;
  return pop_to(base);
}

Expression ValueParser::brackets() {
  const Word& open = take();
  bool has_comma = false;
  const std::span<Expression> items = comma_list(open, has_comma);
  return items.size() == 1 && !has_comma ? items[0] : Expression{Kind::List, position(open), 0, items};
}

Expression ValueParser::call() {
  const Word& radio = take();
  const Word& callee = skip_decoration();
  Expression result{Kind::Call, position(callee)};
  if (callee.token == Token::Head) {
    result.id = builder_->variable(take());
  } else if (callee.token == Token::Character) {
    std::string name;
    while (next_->token == Token::Character) append_utf8(name, take().value);
    const auto id = tree::find_builtin(name);
    if (!id)
      throw StepError{callee, format("there is no built-in \"{}\"", abridged(name)), tree::suggest_function(name)};
    result = {Kind::BuiltIn, result.at, *id};
  } else {
    throw StepError{callee, format("{} has nothing to call", describe(radio)),
                    "follow it with the head that holds a function, or with the letters of a built-in"};
  }
  if (skip_decoration().token != Token::Open) {
    throw StepError{
        *next_, "this call has no brackets",
        format("put its arguments, if any, between {} and {}", describe(Token::Open), describe(Token::Close))};
  }
  bool has_comma = false;
  result.operands = comma_list(take(), has_comma);
  if (result.kind == Kind::Call) return result;
  const tree::BuiltIn& builtin = tree::builtins[result.id];
  // Where a built-in lacks its last argument one is due after all, as in name(hat).
  if (const std::uint32_t dress = neighbour(*next_, -1).dress;
      dress != Word::no_part && result.operands.size() + 1 == builtin.parameters.least() &&
      (result.operands.empty() || neighbour(*next_, -2).token == Token::Comma)) {
    std::vector<Expression> arguments(result.operands.begin(), result.operands.end());
    arguments.push_back(dress_literal(dress));
    result.operands = builder_->program().arena.copy<Expression>(arguments);
  }
  if (const auto fault = count_fault(builtin, result.operands.size())) {
    throw StepError{callee, *fault,
                    result.operands.size() > builtin.parameters.most()
                        ? "take out what is too much"
                        : format("{} separates arguments", describe(Token::Comma))};
  }
  return result;
}

}  // namespace llang::syntax
