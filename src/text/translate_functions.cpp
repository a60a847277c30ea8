#include "syntax/builtins.hpp"
#include "text/translator.hpp"

namespace llang::text {

// `def f(a, b = 2) { ... }` is `def f(a, b) { if not given(b) then b = 2; ... }`.
syntax::Command Translator::definition(const Phrase& phrase) {
  const std::uint32_t holder = scopes_.write(phrase.children[0]);
  const Scopes::Open scope(scopes_, Scopes::Kind::Function);
  Commands body;
  for (const Phrase& parameter : parameters_of(phrase)) {
    if (parameter.kind != Kind::Named) {
      scopes_.add_parameter(parameter);
      continue;
    }
    // A default sees only the parameters before it.
    const Expression fallback = value(parameter.children[1]);
    const Expression own{Expression::Kind::Variable, at(parameter), scopes_.add_parameter(parameter)};
    const Expression is_missing{Expression::Kind::Not, own.at, 0,
                                program_.keep({built_in(syntax::builtin_id("given"), own.at, {&own, 1})})};
    body.push_back({Command::Kind::If, own.at, 0, program_.keep({is_missing}),
                    program_.keep({assign(own.id, own.at, {fallback})}), true});
  }
  scopes_.add_locals(phrase.children.back());
  add_steps(phrase.children.back(), body);
  return define(holder, at(phrase), at(phrase.children.back()), std::move(body));
}

syntax::Expression Translator::arrow(const Phrase& phrase) {
  const Phrase& result = phrase.children.back();
  const Scopes::Open scope(scopes_, Scopes::Kind::Arrow);
  for (const Phrase& parameter : parameters_of(phrase)) scopes_.add_parameter(parameter);
  scopes_.add_locals(result);
  const Command body{Command::Kind::Return, at(result), 0, program_.keep({value(result)})};
  std::vector<Expression> arguments{
      {Expression::Kind::Variable, at(phrase), define_first("arrow", in_short(phrase.text), at(phrase), {body})}};
  for (const Scopes::Kept& kept : scopes_.variables().kept)
    arguments.push_back({Expression::Kind::Variable, at(*kept.read), kept.variable});
  return arguments.size() == 1 ? arguments[0] : built_in(syntax::builtin_id("bind"), at(phrase), arguments);
}

// `sort(words, len)` is `sort(words, x => len(x))`.
syntax::Expression Translator::builtin_as_function(const Phrase& name, std::uint32_t id) {
  const Scopes::Open scope(scopes_, Scopes::Kind::Function);
  const Expression item{Expression::Kind::Variable, at(name), scopes_.add_parameter({Kind::Name, "x"})};
  const Command body{Command::Kind::Return, item.at, 0, program_.keep({built_in(id, item.at, {&item, 1})})};
  return {Expression::Kind::Variable, item.at, define_first("arrow", std::string(name.text), item.at, {body})};
}

syntax::Command Translator::define(std::uint32_t variable, Position position, Position body_at, Commands body) {
  const Scopes::Variables& own = scopes_.variables();
  std::vector<Expression> parameters;
  for (const Scopes::Kept& kept : own.kept) parameters.push_back({Expression::Kind::Variable, position, kept.copy});
  for (const std::uint32_t id : own.parameters) parameters.push_back({Expression::Kind::Variable, position, id});
  const Command run{Command::Kind::Run, body_at, program_.add_submodel({"", std::move(body)})};
  notes_.parameter_counts[run.id] = parameters.size();
  for (const std::uint32_t id : own.locals) parameters.push_back({Expression::Kind::Variable, position, id});
  return {Command::Kind::Define, position, variable, program_.arena.copy<Expression>(parameters), program_.keep({run})};
}

std::uint32_t Translator::define_first(const std::string& name, const std::string& spelling, Position position,
                                       Commands body) {
  const std::uint32_t holder = program_.add_variable({.name = name, .is_implied = true, .spelling = spelling});
  first_commands_.push_back(define(holder, position, position, std::move(body)));
  first_commands_.back().is_implied = true;
  return holder;
}

}  // namespace llang::text
