#include <algorithm>

#include "base/format.hpp"
#include "text/translate/translator.hpp"
#include "tree/builtins.hpp"

namespace llang::text {

// `def f(a, b = 2) { ... }` is `def f(a, b) { if not given(b) then b = 2; ... }`.
tree::Command Translator::definition(const Phrase& phrase) {
  const std::uint32_t holder = variables_.of(phrase.children[0]);
  Variables::Frame frame(variables_, false);
  Commands body;
  for (const Phrase& parameter : parameters_of(phrase)) {
    const bool has_default = parameter.kind == Kind::Named;
    const Expression fallback = has_default ? value(parameter.children[1]) : Expression();
    const Expression own{Expression::Kind::Variable, at(parameter), variables_.of(name_of(parameter))};
    frame.parameters.push_back(own.id);
    if (!has_default) continue;
    body.push_back({Command::Kind::If, own.at, 0, program_.keep({is_missing(own)}),
                    program_.keep({assign(own.id, own.at, {fallback})}), true});
  }
  add_locals(names_.scope(phrase));
  add_steps(phrase.children.back(), body);
  return define(holder, at(phrase), at(phrase.children.back()), std::move(body));
}

// What an arrow function captures becomes its leading parameters, which bind(...) fills: `x => x + n` is `bind(g, n)`,
// after `def g(n, x) { return x + n }`. One that calls itself starts by binding g again.
tree::Expression Translator::arrow(const Phrase& phrase) {
  const Scope& scope = names_.scope(phrase);
  const Phrase& result = phrase.children.back();
  const Expression function{Expression::Kind::Variable, at(phrase), add_holder("arrow", in_short(phrase.text))};
  const auto bound = [&](const Binding* Scope::Capture::*source) {
    std::vector<Expression> arguments{function};
    for (const Scope::Capture& capture : scope.captures)
      arguments.push_back({Expression::Kind::Variable, at(*capture.first->name), variables_.of(*(capture.*source))});
    return scope.captures.empty() ? function : built_in(tree::builtin_id("bind"), at(phrase), arguments);
  };
  const Expression made = bound(&Scope::Capture::from);
  Variables::Frame frame(variables_, false);
  for (const Scope::Capture& capture : scope.captures) frame.parameters.push_back(variables_.of(*capture.copy));
  for (const Phrase& parameter : parameters_of(phrase)) frame.parameters.push_back(variables_.of(parameter));
  add_locals(scope);
  Commands body;
  if (scope.self != nullptr) {
    frame.locals.push_back(variables_.of(*scope.self));
    body.push_back(assign(frame.locals.back(), at(phrase), {bound(&Scope::Capture::copy)}));
  }
  body.push_back({Command::Kind::Return, at(result), 0, program_.keep({value(result)})});
  define_first(function.id, at(phrase), std::move(body));
  return made;
}

// `round` is `def g(n, digits) { if not given(digits) then return round(n); return round(n, digits) }`.
tree::Expression Translator::builtin_as_function(const Phrase& name, std::uint32_t id) {
  const Position position = at(name);
  const auto [entry, is_new] = builtin_functions_.try_emplace(id);
  if (!is_new) return {Expression::Kind::Variable, position, entry->second};
  entry->second = add_holder("arrow", std::string(name.text));
  // Each count has a call of its own, so the body grows with the square of this.
  constexpr std::size_t most_passed_on = 64;
  const tree::Parameters& declared = tree::builtins[id].parameters;
  std::size_t most = declared.most();
  if (most == tree::Parameters::any) most = std::min(names_.most_arguments, most_passed_on);
  while (!declared.accept(most)) ++most;
  Variables::Frame frame(variables_, false);
  std::vector<Expression> arguments;
  while (arguments.size() < most) {
    frame.parameters.push_back(add_holder(format("x{}", arguments.size() + 1)));
    arguments.push_back({Expression::Kind::Variable, position, frame.parameters.back()});
  }
  Commands body;
  for (std::size_t count = 0; count <= most; ++count) {
    if (!declared.accept(count)) continue;
    const Expression call = built_in(id, position, std::span(arguments).first(count));
    body.push_back({Command::Kind::Return, position, 0, program_.keep({call}), {}, true});
    if (count == most) break;
    body.back() = {Command::Kind::If,
                   position,
                   0,
                   program_.keep({is_missing(arguments[count])}),
                   program_.keep({body.back()}),
                   true};
  }
  body.front().is_implied = false;
  return define_first(entry->second, position, std::move(body));
}

void Translator::add_locals(const Scope& scope) {
  for (const Binding* const binding : scope.declared) {
    const std::uint32_t variable = variables_.of(*binding);
    if (binding->scope == &scope) variables_.frame().locals.push_back(variable);
  }
}

tree::Expression Translator::is_missing(const Expression& parameter) {
  return {Expression::Kind::Not, parameter.at, 0,
          program_.keep({built_in(tree::builtin_id("given"), parameter.at, {&parameter, 1})})};
}

tree::Command Translator::define(std::uint32_t variable, Position position, Position body_at, Commands body) {
  const Variables::Frame& frame = variables_.frame();
  std::vector<Expression> own;
  for (const std::uint32_t id : frame.parameters) own.push_back({Expression::Kind::Variable, position, id});
  for (const std::uint32_t id : frame.locals) own.push_back({Expression::Kind::Variable, position, id});
  const Command run{Command::Kind::Run, body_at, program_.add_submodel({"", std::move(body)})};
  return {.kind = Command::Kind::Define,
          .at = position,
          .id = variable,
          .values = program_.arena.copy<Expression>(own),
          .actions = program_.keep({run}),
          .locals = static_cast<std::uint32_t>(frame.locals.size())};
}

std::uint32_t Translator::add_holder(const std::string& name, const std::string& spelling) {
  return program_.add_variable({.name = name, .kind = tree::Variable::Kind::Temporary, .spelling = spelling});
}

tree::Expression Translator::define_first(std::uint32_t holder, Position position, Commands body) {
  first_commands_.push_back(define(holder, position, position, std::move(body)));
  first_commands_.back().is_implied = true;
  return {Expression::Kind::Variable, position, holder};
}

}  // namespace llang::text
