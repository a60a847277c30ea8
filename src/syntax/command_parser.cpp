#include "syntax/command_parser.hpp"

#include <algorithm>
#include <array>
#include <unordered_set>

#include "base/format.hpp"

namespace llang::syntax {
namespace {

bool ends_words(const Word& word) { return word.token == Token::End || word.token == Token::Stop; }

std::span<const Word> until_end(std::span<const Word> words) {
  return {words.begin(), std::ranges::find_if(words, ends_words)};
}

// An editor adds a part at the end of its step, wherever it is put down.
std::string move_before(const std::string& part, const std::string& place) {
  return format("move {} before {}: parts count in the order in which they were added", part, place);
}

bool holds(std::span<const Word> words, Token token) {
  return std::ranges::find(words, token, &Word::token) != words.end();
}

}  // namespace

bool CommandParser::parse_step(const Step& step, std::vector<Command>& commands) {
  values_.start(step);
  const Token first = values_.skip_decoration().token;
  const auto is_submodel_or_decoration = [](Token token) { return token == Token::Submodel || is_decoration(token); };
  const std::span<const Word> words = until_end(values_.rest());
  if (first == Token::Call || std::ranges::any_of(words, makes_command, &Word::token)) {
    commands.push_back(command());
  } else if (std::ranges::all_of(words, is_submodel_or_decoration, &Word::token)) {
    while (values_.skip_decoration().token == Token::Submodel) {
      const Word& word = values_.take();
      commands.push_back({Command::Kind::Run, values_.position(word), builder_->submodel(*word.block)});
    }
  } else {
    pass_over_values();
  }
  return finish() || step.ends_code;
}

Command CommandParser::parse_row_step(const Step& step) {
  values_.start(step);
  const Expression row = values_.joined_row();
  finish();
  return {Command::Kind::Return, row.at, 0, builder_->program().keep({row})};
}

// A step of values does nothing, so a submodel of commands in it would be lost.
void CommandParser::pass_over_values() {
  while (!ends_words(values_.peek())) {
    const Word& word = values_.take();
    if (word.token == Token::Unreadable) throw StepError{word};
    if (word.token == Token::Submodel && !builder_->shapes().row_step(*word.block)) {
      throw StepError{word, format("this step mixes {} with loose values", values_.describe(word)),
                      "a step is missing: give the submodel a step of its own"};
    }
  }
}

bool CommandParser::finish() {
  const Word& word = values_.skip_decoration();
  if (!ends_words(word)) refuse_stray(word);
  return word.token == Token::Stop;
}

void CommandParser::refuse_stray(const Word& word) {
  const std::string what = values_.describe(word);
  if (word.token == Token::Unreadable) throw StepError{word};
  if (word.token == Token::Then) {
    throw StepError{word, R"(this "then" has no "if")",
                    format("start the step with {} and a condition", values_.describe(Token::If))};
  }
  if (word.token == Token::Else) {
    throw StepError{word, R"(this "else" has no "if")", "put it in the same step as its \"if\", after the action"};
  }
  if (word.token == Token::Close) {
    throw StepError{word, "this bracket was never opened", format("add {} before it", values_.describe(Token::Open))};
  }
  if (word.token == Token::Comma) {
    throw StepError{word, format("{} stands outside brackets", what), "put brackets around a list, or take it out"};
  }
  const Token before = values_.neighbour(word, -1).token;
  if (operator_of(word.token) && (before == Token::Print || before == Token::Return)) {
    throw StepError{word, format("{} needs a value before it", what), "put a number, a text or a head there"};
  }
  const bool starts_command = makes_command(word.token) || word.token == Token::Submodel || word.token == Token::Call;
  if (!starts_command && !(word.token == Token::Head && holds(values_.rest(), Token::Clip))) {
    throw StepError{word, format("{} has no place after this step's command", what),
                    "take it out; or, if a step is missing, end this one before it"};
  }
  // The value before has swallowed the head that this clip was meant for.
  const bool has_own_head = values_.neighbour(word, 1).token == Token::Head &&
                            !ends_words(values_.neighbour(word, 2)) && !operator_of(values_.neighbour(word, 2).token);
  const Word& second =
      word.token == Token::Clip && before == Token::Head && !has_own_head ? values_.neighbour(word, -1) : word;
  throw StepError{second, "this step holds two commands",
                  format("a step is missing: end this one before {}", values_.describe(second))};
}

Command CommandParser::command() {
  const Word& first = values_.skip_decoration();
  const Position at = values_.position(first);
  Program& program = builder_->program();
  const Token token = first.token;
  if (token == Token::Head || token == Token::Clip) return assignment();
  if (token == Token::Print) {
    values_.take();
    return {Command::Kind::Print, at, 0, values_.has_value() ? values_.row() : std::span<Expression>()};
  }
  if (token == Token::PrintAt) return print_at();
  if (token == Token::If) return branch();
  if (token == Token::While || token == Token::For) return loop();
  if (token == Token::Define) return definition();
  if (token == Token::Call) return {Command::Kind::Call, at, 0, program.keep({values_.call()})};
  if (token == Token::Return) {
    values_.take();
    return {Command::Kind::Return, at, 0,
            values_.has_plain_value() ? program.keep({values_.joined_row()}) : std::span<Expression>()};
  }
  if (token == Token::Break) return {Command::Kind::Break, values_.position(values_.take())};
  if (token == Token::Continue) return {Command::Kind::Continue, values_.position(values_.take())};
  if (token == Token::Submodel) return submodels();
  refuse_start(first);
}

void CommandParser::refuse_start(const Word& first) {
  if (first.token == Token::Unreadable || first.token == Token::Then || first.token == Token::Else) refuse_stray(first);
  const auto next = std::ranges::find_if(values_.rest(), makes_command, &Word::token);
  if (next != values_.rest().end() && next->token == Token::Then) refuse_stray(*next);
  const bool has_next = next != values_.rest().end() && next->token != Token::Else;
  throw StepError{first, format("a command cannot start with {}", values_.describe(first)),
                  !has_next ? format("put {} before a value to print it", values_.describe(Token::Print))
                  : next->token == Token::Clip
                      ? "only a head can be given a value; put one before the clip"
                      : format("move {} to the front, or end the step before it", values_.describe(*next))};
}

Command CommandParser::action(const Word& owner) {
  const Nesting nesting(depth_, owner, "commands");
  const Word& first = values_.skip_decoration();
  if (first.token == Token::Stop) return {Command::Kind::Stop, values_.position(values_.take())};
  if (first.token == Token::End || first.token == Token::Else) {
    throw StepError{owner, format("this \"{}\" has nothing to do", partmap::info(owner.token).word),
                    "add a command, or a submodel of commands, in the same step"};
  }
  return command();
}

Command CommandParser::submodels() {
  std::vector<Command> runs;
  while (values_.skip_decoration().token == Token::Submodel) {
    const Word& word = values_.take();
    runs.push_back({Command::Kind::Run, values_.position(word), builder_->submodel(*word.block)});
  }
  const Command first = runs.front();
  return runs.size() == 1
             ? first
             : Command{Command::Kind::Run, first.at, builder_->program().add_submodel({"", std::move(runs)})};
}

const Word& CommandParser::head_for(const Word& owner, const char* purpose) {
  const Word& head = values_.skip_decoration();
  if (head.token == Token::Head) return values_.take();
  if (head.token == Token::Unreadable) throw StepError{head};
  std::string help = format("put a minifig head right {} it", owner.token == Token::Clip ? "before or after" : "after");
  if (owner.token == Token::Clip && depth_ > 0) help += format("; to compare, use {}", values_.describe(Token::Equals));
  throw StepError{owner, format("{} has no head {}", values_.describe(owner), purpose), help};
}

Command CommandParser::assignment() {
  const Word& first = values_.take();
  const bool is_prefix = first.token == Token::Clip;
  const Word& head = is_prefix ? head_for(first, "to give a value to") : first;
  std::vector<Expression> values;
  // After the clip, an ordinary part is the value.
  while ((is_prefix ? values_.peek() : values_.skip_decoration()).token == Token::Item) {
    values_.take();
    values.push_back(values_.operand());
  }
  if (!is_prefix && !values_.take_if(Token::Clip)) {
    const Word& found = values_.peek();
    if (found.token == Token::Unreadable) throw StepError{found};
    const auto next = std::ranges::find_if(values_.rest(), makes_command, &Word::token);
    if (depth_ == 0 && next != values_.rest().end() && next->token == Token::Then) refuse_stray(*next);
    const std::string clip = values_.describe(Token::Clip);
    throw StepError{found, format("{} starts a command, but no clip follows it", values_.describe(head)),
                    found.token == Token::Equals ? format("{} compares; {} assigns", values_.describe(found), clip)
                    : makes_command(found.token)
                        ? format("move the head behind {}, or end the step before that", values_.describe(found))
                    : next != values_.rest().end() && next->token == Token::Clip
                        ? move_before("the clip", values_.describe(found))
                        : format("put {} before {}", clip, values_.describe(found))};
  }
  const std::uint32_t variable = builder_->variable(head);
  const Expression value = values_.joined_row();
  if (values.empty())
    return {Command::Kind::Assign, values_.position(first), variable, builder_->program().keep({value})};
  values.push_back(value);
  return {Command::Kind::Assign, values_.position(first), variable, builder_->program().arena.copy<Expression>(values)};
}

Command CommandParser::print_at() {
  const Word& envelope = values_.take();
  const auto require_value = [&](const char* what) {
    if (values_.has_value() || values_.peek().token == Token::Unreadable) return;
    throw StepError{
        envelope, format("this \"print at\" has no {}", what),
        format("give it x, y, z and what to print; {} keeps two numbers apart", values_.describe(Token::Null))};
  };
  std::array<Expression, 3> place;
  for (std::size_t axis = 0; axis < place.size(); ++axis) {
    require_value(std::array{"x", "y", "z"}[axis]);
    place[axis] = values_.expression(Level::Sum);
    const Word& separator = values_.peek();
    if (separator.token != Token::Null && separator.token != Token::Comma) continue;
    values_.take();
    if (axis == 2 && separator.token == Token::Null && !values_.has_value()) {
      const Expression null{Expression::Kind::Null, values_.position(separator)};
      return {Command::Kind::PrintAt, values_.position(envelope), 0,
              builder_->program().keep({place[0], place[1], place[2], null})};
    }
  }
  require_value("value to print");
  return {Command::Kind::PrintAt, values_.position(envelope), 0, values_.row(place)};
}

void CommandParser::refuse_missing_then() {
  const Word& found = values_.peek();
  if (found.token == Token::Unreadable) throw StepError{found};
  const auto next =
      std::ranges::find_if(values_.rest().subspan(found.token == Token::Clip ? 1 : 0), makes_command, &Word::token);
  const bool then_comes_later = next != values_.rest().end() && next->token == Token::Then;
  if (then_comes_later && found.token == Token::Clip) {
    throw StepError{found, "a clip assigns, so it cannot stand in a condition",
                    format("to compare, use {}", values_.describe(Token::Equals))};
  }
  if (then_comes_later) {
    throw StepError{found, "this condition holds two values side by side",
                    format("put an operator before {}, or take it out", values_.describe(found))};
  }
  const auto is_if_or_then = [](Token token) { return token == Token::If || token == Token::Then; };
  const auto later = std::ranges::find_if(values_.rest(), is_if_or_then, &Word::token);
  if (later != values_.rest().end() && later->token == Token::Then) {
    throw StepError{*later, "this \"then\" comes too late",
                    move_before(values_.describe(*later), values_.describe(found))};
  }
  const std::string sign = values_.describe(Token::Then);
  throw StepError{found, R"(this "if" has no "then")",
                  found.token == Token::End ? format("add {} and a command, in the same step", sign)
                                            : format("add {} before {}", sign, values_.describe(found))};
}

Command CommandParser::branch() {
  const Word& grille = values_.take();
  Program& program = builder_->program();
  Command result{Command::Kind::If, values_.position(grille), 0, program.keep({values_.condition()})};
  if (!values_.take_if(Token::Then)) refuse_missing_then();
  const Command then = action(grille);
  const bool has_else = values_.skip_decoration().token == Token::Else;
  result.actions = has_else ? program.keep({then, action(values_.take())}) : program.keep({then});
  return result;
}

Command CommandParser::loop() {
  const Word& owner = values_.take();
  Command result{owner.token == Token::For ? Command::Kind::For : Command::Kind::While, values_.position(owner)};
  if (owner.token == Token::For) result.id = builder_->variable(head_for(owner, "to count with"));
  result.values = builder_->program().keep({values_.condition()});
  values_.take_if(Token::Then);
  result.actions = builder_->program().keep({action(owner)});
  return result;
}

Command CommandParser::definition() {
  const Word& book = values_.take();
  Command result{Command::Kind::Define, values_.position(book),
                 builder_->variable(head_for(book, "to keep the function in"))};
  const Word* body = nullptr;
  for (const Word& word : values_.rest()) {
    if (word.token == Token::Unreadable) throw StepError{word};
    if (word.token == Token::Else || (ends_words(word) && (!word.is_submodel || body != nullptr))) break;
    if (word.is_submodel) body = &word;
  }
  if (body == nullptr) {
    throw StepError{book, "this function has no body",
                    "put its steps in a submodel, and end this step with that submodel"};
  }
  std::vector<Expression> parameters;
  std::unordered_set<std::uint32_t> seen;
  for (const Word* word = &values_.take(); word != body; word = &values_.take()) {
    if (word->token == Token::Comma || is_decoration(word->token)) continue;
    if (word->token != Token::Head) {
      throw StepError{*word, format("{} cannot be a parameter", values_.describe(*word)),
                      "only heads stand between a function's head and its body; is a step missing?"};
    }
    const std::uint32_t variable = builder_->variable(*word);
    if (!seen.insert(variable).second) {
      throw StepError{*word, format("{} is a parameter twice", values_.describe(*word)),
                      "give each parameter a head of its own"};
    }
    parameters.push_back({Expression::Kind::Variable, values_.position(*word), variable});
  }
  const std::uint32_t submodel = builder_->submodel(*body->block, builder_->shapes().row_step(*body->block));
  result.values = builder_->program().arena.copy<Expression>(parameters);
  result.actions = builder_->program().keep({Command{Command::Kind::Run, values_.position(*body), submodel}});
  return result;
}

}  // namespace llang::syntax
