#include <algorithm>

#include "base/unicode.hpp"
#include "text/parse/models.hpp"
#include "text/translate/translator.hpp"
#include "tree/builtins.hpp"

namespace llang::text {

std::pair<tree::Operator, bool> operator_named(std::string_view text) {
  if (text == "!=") return {tree::Operator::Equals, true};
  if (text == "<=") return {tree::Operator::Greater, true};
  if (text == ">=") return {tree::Operator::Less, true};
  const partmap::TokenInfo& token =
      *std::ranges::find(partmap::fixed_tokens, text == "in" ? "paint" : text, &partmap::TokenInfo::word);
  return {token.as_operator.value(), false};
}

bool may_have_effect(const Phrase& phrase) {
  return phrase.kind == Phrase::Kind::Arguments || phrase.kind == Phrase::Kind::Do ||
         (phrase.kind == Phrase::Kind::Operator && phrase.text == "random") ||
         std::ranges::any_of(phrase.children, may_have_effect);
}

std::string in_short(std::string_view text) {
  constexpr std::size_t most_bytes = 400;
  return abridged(printable(trimmed(text.substr(0, std::min(text.find('\n'), most_bytes)))));
}

tree::Expression Translator::value(const Phrase& phrase) {
  using enum Expression::Kind;
  const Phrases children = phrase.children;
  const std::string_view text = phrase.text;
  const Kind kind = phrase.kind;
  if (kind == Kind::Name) {
    const std::optional<std::uint32_t> builtin = names_.use(phrase).builtin;
    return builtin ? builtin_as_function(phrase, *builtin) : Expression{Variable, at(phrase), variables_.of(phrase)};
  }
  if (kind == Kind::Number) return {Number, at(phrase), program_.texts.intern(plain_digits(text))};
  if (kind == Kind::Chain) return chain(phrase);
  if (kind == Kind::String) return text_of(unquote(text), at(phrase));
  if (kind == Kind::Field) return text_of(text, at(phrase));
  if (kind == Kind::Part) return part(phrase);
  if (kind == Kind::Keyword)
    return {text == "true" ? True : text == "false" ? False : text == "null" ? Null : Input, at(phrase)};
  if (kind == Kind::Row) return {Join, at(phrase), 0, values(children)};
  if (kind == Kind::Prefix) {
    return {children[0].text == "-"     ? Negate
            : children[0].text == "not" ? Not
                                        : Random,
            at(phrase), 0, values(children)};
  }
  if (kind == Kind::Call) return call(phrase);
  if (kind == Kind::Postfixed) return postfixed(phrase);
  if (kind == Kind::Conditional) return conditional(phrase);
  if (kind == Kind::Arrow) return arrow(phrase);
  if (kind == Kind::List) return list_or_map(phrase);
  if (kind == Kind::EmptyMap) return built_in(tree::builtin_id("dict"), at(phrase), {});
  if (kind == Kind::Do) {
    const Override within(variables_.frame().is_in_value, true);
    return {Submodel, at(phrase), braces(children[0])};
  }
  return kind == Kind::Brackets && children.size() == 1 ? value(children[0])
                                                        : Expression{List, at(phrase), 0, values(children)};
}

// Commas and operators are passed over.
std::span<tree::Expression> Translator::values(Phrases phrases) {
  std::vector<Expression> list;
  for (const Phrase& phrase : phrases) {
    if (phrase.kind != Kind::Operator) list.push_back(value(phrase));
  }
  return program_.arena.copy<Expression>(list);
}

tree::Expression Translator::chain(const Phrase& phrase) {
  const Expression result{Expression::Kind::Chain, at(phrase), 0, values(phrase.children)};
  bool is_opposite = false;
  for (std::size_t index = 1; index < result.operands.size(); ++index) {
    const Phrase& link = phrase.children[2 * index - 1];
    std::tie(result.operands[index].link, is_opposite) = operator_named(link.text);
    result.operands[index].link_at = at(link);
  }
  return is_opposite ? Expression{Expression::Kind::Not, result.at, 0, program_.keep({result})} : result;
}

// `a if test else b` is `do { if test then return a; return b }`.
tree::Expression Translator::conditional(const Phrase& phrase) {
  const auto giving = [this](const Phrase& result) {
    return Command{Command::Kind::Return, at(result), 0, program_.keep({value(result)}), {}, true};
  };
  Commands commands;
  for (Phrases rest = phrase.children; rest.size() > 1; rest = rest.subspan(2)) {
    const std::span<Expression> test = program_.keep({condition(rest[1])});
    commands.push_back({Command::Kind::If, at(rest[1]), 0, test, program_.keep({giving(rest[0])}), true});
  }
  commands.push_back(giving(phrase.children.back()));
  return {Expression::Kind::Submodel, at(phrase), program_.add_submodel({"", std::move(commands)})};
}

tree::Expression Translator::list_or_map(const Phrase& phrase) {
  const Phrases children = phrase.children;
  const auto clauses = std::ranges::find(children, Kind::ForClause, &Phrase::kind);
  if (clauses != children.end()) {
    if (clauses != children.begin() + 1) {
      throw TextError{clauses->text.data(), "this \"for\" needs one value before it",
                      "write [x for x in list], or [[x, y] for ...] to make pairs"};
    }
    return comprehension(children[0], children.subspan(1), at(phrase));
  }
  if (std::ranges::count(children, Kind::Pair, &Phrase::kind) == 0)
    return {Expression::Kind::List, at(phrase), 0, values(children)};
  std::vector<Expression> arguments;
  for (const Phrase& entry : children) {
    if (entry.kind == Kind::Operator) continue;
    if (entry.kind != Kind::Pair)
      throw TextError{entry.text.data(), "this item of a map has no key", "write key: value"};
    for (const Phrase& half : entry.children) arguments.push_back(value(half));
  }
  return built_in(tree::builtin_id("dict"), at(phrase), arguments);
}

// `[x * x for x in xs if x]` is
// `do { new_list = []; for x in xs then if x then new_list = new_list + [x * x]; return new_list }`, with an x of its
// own.
tree::Expression Translator::comprehension(const Phrase& element, Phrases clauses, Position position) {
  return implied_block(position, [&](Commands& commands) {
    const Override within(variables_.frame().is_in_value, true);
    const bool is_map = element.kind == Kind::Pair;
    const Expression result = is_map ? hold(built_in(tree::builtin_id("dict"), position, {}), commands, "new_map")
                                     : hold({Expression::Kind::List, position}, commands, "new_list");
    add_clauses(clauses, element, result, commands);
    commands.push_back({Command::Kind::Return, position, 0, program_.keep({result}), {}, true});
  });
}

void Translator::add_clauses(Phrases clauses, const Phrase& element, const Expression& result, Commands& commands) {
  const auto add_rest = [&](Commands& inner) { add_clauses(clauses.subspan(1), element, result, inner); };
  if (clauses.empty() && element.kind == Kind::Pair) {
    commands.push_back(assign(result.id, at(element), {value(element.children[0]), value(element.children[1])}));
  } else if (clauses.empty()) {
    const Expression one{Expression::Kind::List, at(element), 0, program_.keep({value(element)})};
    commands.push_back(assign(result.id, one.at, {linked(result, tree::Operator::Plus, one, one.at)}));
  } else if (clauses[0].kind == Kind::ForClause) {
    commands.push_back(loop(clauses[0], add_rest));
  } else {
    const std::span<Expression> test = program_.keep({condition(clauses[0].children[0])});
    Commands action;
    add_rest(action);
    commands.push_back({Command::Kind::If, at(clauses[0]), 0, test, program_.keep({action[0]})});
  }
  commands.back().is_implied = true;
}

tree::Expression Translator::implied_block(Position position, const AddCommands& add_commands) {
  Commands commands;
  if (!variables_.frame().is_submodel) {
    add_commands(commands);
    return {Expression::Kind::Submodel, position, program_.add_submodel({"", std::move(commands)})};
  }
  // Only a function's variables are safe from recursion.
  const Variables::Frame frame(variables_, false);
  add_commands(commands);
  return {Expression::Kind::Call, position, define_first(add_holder("helper"), position, std::move(commands)).id};
}

tree::Expression Translator::text_of(std::string_view cells, Position position) {
  if (cells.empty()) return {Expression::Kind::Null, position};
  return {Expression::Kind::Text, position, program_.texts.intern(to_lower(cells))};
}

tree::Expression Translator::part(const Phrase& phrase) {
  tree::Part found = find_part(phrase, *file_, files_);
  const auto [entry, is_new] = parts_.try_emplace({found.block, found.name}, program_.parts.size());
  // Hardly any part of the library has a number without a digit.
  if (is_new && found.block == nullptr && phrase.text.find_first_of("0123456789\"") == std::string_view::npos) {
    notes_.doubtful_parts.push_back(&phrase);
  }
  if (is_new) program_.parts.push_back(std::move(found));
  return {Expression::Kind::Part, at(phrase), entry->second};
}

tree::Expression Translator::number(std::size_t count, Position position) {
  return {Expression::Kind::Number, position, program_.texts.intern(std::to_string(count))};
}

tree::Expression Translator::linked(const Expression& left, tree::Operator link, Expression right, Position link_at) {
  right.link = link;
  right.link_at = link_at;
  return {Expression::Kind::Chain, left.at, 0, program_.keep({left, right})};
}

tree::Expression Translator::built_in(std::uint32_t id, Position position, std::span<const Expression> arguments) {
  return {Expression::Kind::BuiltIn, position, id, program_.arena.copy<Expression>(arguments)};
}

}  // namespace llang::text
