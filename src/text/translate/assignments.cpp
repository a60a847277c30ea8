#include <algorithm>

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "text/translate/translator.hpp"
#include "tree/builtins.hpp"

namespace llang::text {
namespace {

using Kind = Phrase::Kind;

const Phrase& name_assigned(const Phrase& target) {
  const bool has_indexes = target.kind == Kind::Postfixed;
  const Phrase& name = has_indexes ? target.children[0] : target;
  if (name.kind != Kind::Name || std::ranges::count(target.children, Kind::Arguments, &Phrase::kind) != 0) {
    throw TextError{target.text.data(), "only a name, or an item of one, can be assigned to", "to compare, use =="};
  }
  if (std::ranges::count(target.children, Kind::Slice, &Phrase::kind) != 0) {
    throw TextError{target.text.data(), "a slice is a copy, so it cannot be assigned to",
                    format("join the pieces: {0} = {0}[:from] + items + {0}[to:]", abridged(name.text))};
  }
  return name;
}

std::span<const Phrase> indexes_of(const Phrase& target) {
  return std::span(target.children).subspan(target.kind == Kind::Postfixed ? 1 : 0);
}

// Whether working it out twice is no slower than keeping it: i, 3, or i + 1.
bool is_cheap(const Phrase& phrase) {
  if (phrase.kind == Kind::Chain || phrase.kind == Kind::Prefix) return std::ranges::all_of(phrase.children, is_cheap);
  return phrase.children.empty() && phrase.text != "random";
}

}  // namespace

void Translator::add_assignment(const Phrase& phrase, Commands& commands) {
  const Phrase& target = phrase.children[0];
  const Phrase& sign = phrase.children[1];
  const Phrase& given = phrase.children[2];
  if (given.kind == Kind::Tuple && target.kind != Kind::Tuple) {
    throw TextError{given.text.data(), format("there are {} values here, but one name", given.children.size()),
                    "values side by side are joined, and a list stands in [ ]"};
  }
  if (target.kind != Kind::Tuple && sign.text == "=") return add_plain_assignment(target, given, commands);
  const auto add_commands = [&](Commands& to) {
    if (sign.text != "=") return add_compound_assignment(target, sign, given, to);
    if (given.kind == Kind::Tuple) return add_parallel_assignment(target, given, to);
    const Expression whole = hold(value(given), to);
    add_unpacking(target, whole, to);
    // Or else each list in it would have to be copied before it could change.
    to.push_back(assign(whole.id, whole.at, {{Expression::Kind::Null, whole.at}}));
  };
  const std::size_t first = commands.size();
  if (variables_.frame().is_submodel && target.kind != Kind::Name) {
    commands.push_back({Command::Kind::Call, 0, 0, program_.keep({implied_block(at(target), add_commands)})});
  } else {
    add_commands(commands);
  }
  commands[first].at = at(target);
  commands[first].is_implied = false;
}

void Translator::add_plain_assignment(const Phrase& target, const Phrase& given, Commands& commands) {
  const Phrase& name = name_assigned(target);
  std::vector<Expression> operands;
  for (const Phrase& index : indexes_of(target)) operands.push_back(value(index));
  const Expression result = operands.emplace_back(value(given));
  commands.push_back(
      {Command::Kind::Assign, at(target), variables_.of(name), program_.arena.copy<Expression>(operands)});
  if (given.kind != Kind::List || result.kind != Expression::Kind::Submodel) return;
  // A comprehension lets go of what it has made, which so can be changed without a copy.
  const std::uint32_t collected = program_.submodels[result.id].commands.front().id;
  commands.push_back(assign(collected, result.at, {{Expression::Kind::Null, result.at}}));
}

void Translator::add_compound_assignment(const Phrase& target, const Phrase& sign, const Phrase& given,
                                         Commands& commands) {
  if (target.kind == Kind::Tuple) {
    throw TextError{sign.text.data(), format("{} changes only one thing", sign.text), "give each a command of its own"};
  }
  const Phrase& name = name_assigned(target);
  const bool holds_all = std::ranges::any_of(indexes_of(target), may_have_effect);
  std::vector<Expression> operands;
  for (const Phrase& index : indexes_of(target)) {
    operands.push_back(holds_all || !is_cheap(index) ? hold(value(index), commands) : value(index));
  }
  const std::uint32_t variable = variables_.of(name);
  std::vector<Expression> path{{Expression::Kind::Variable, at(name), variable}};
  for (Expression index : operands) {
    index.link = tree::Operator::Item;
    index.link_at = index.at;
    path.push_back(index);
  }
  const Expression before =
      path.size() == 1 ? path[0]
                       : Expression{Expression::Kind::Chain, at(name), 0, program_.arena.copy<Expression>(path)};
  operands.push_back(linked(before, operator_named(sign.text.substr(0, 1)).first, value(given), at(sign)));
  commands.push_back(
      {Command::Kind::Assign, at(target), variable, program_.arena.copy<Expression>(operands), {}, true});
}

// All the values are worked out before any is stored. If their order cannot matter, the first needs no temporary:
// `a, b = b, a` is `temp = a; a = b; b = temp`.
void Translator::add_parallel_assignment(const Phrase& targets, const Phrase& given, Commands& commands) {
  if (targets.children.size() != given.children.size()) {
    throw TextError{given.text.data(),
                    format("there are {} values here, but {} names", given.children.size(), targets.children.size())};
  }
  const bool keeps_order = may_have_effect(given) || may_have_effect(targets.children[0]);
  std::vector<Expression> held;
  for (const Phrase& next : given.children) {
    const bool is_constant = next.kind == Kind::Number || next.kind == Kind::String || next.kind == Kind::Keyword;
    held.push_back(is_constant || (held.empty() && !keeps_order) ? value(next) : hold(value(next), commands));
  }
  for (std::size_t index = 0; index < held.size(); ++index) add_store(targets.children[index], held[index], commands);
}

// `x, y = temp` is `x = unpack(temp, 2)[0]; y = temp[1]`.
void Translator::add_unpacking(const Phrase& targets, const Expression& whole, Commands& commands) {
  const Position position = at(targets);
  const std::array arguments{whole, number(targets.children.size(), position)};
  for (std::size_t index = 0; index < targets.children.size(); ++index) {
    const Expression list = index == 0 ? built_in(tree::builtin_id("unpack"), position, arguments) : whole;
    add_store(targets.children[index], linked(list, tree::Operator::Item, number(index, position), position), commands);
  }
}

void Translator::add_store(const Phrase& target, const Expression& given, Commands& commands) {
  if (target.kind == Kind::Tuple) return add_unpacking(target, hold(given, commands), commands);
  const Phrase& name = name_assigned(target);
  std::vector<Expression> operands;
  for (const Phrase& index : indexes_of(target)) operands.push_back(value(index));
  operands.push_back(given);
  commands.push_back(
      {Command::Kind::Assign, at(target), variables_.of(name), program_.arena.copy<Expression>(operands), {}, true});
}

tree::Expression Translator::hold(const Expression& given, Commands& commands, const std::string& name) {
  commands.push_back(assign(variables_.temporary(name), given.at, {given}));
  return {Expression::Kind::Variable, given.at, commands.back().id};
}

tree::Command Translator::assign(std::uint32_t variable, Position position,
                                 std::initializer_list<Expression> operands) {
  return {Command::Kind::Assign, position, variable, program_.keep(operands), {}, true};
}

}  // namespace llang::text
