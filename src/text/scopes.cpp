#include "text/scopes.hpp"

#include <algorithm>

#include "syntax/builtins.hpp"

namespace llang::text {

std::uint32_t Scopes::add_parameter(const Phrase& parameter) {
  Scope& scope = scopes_.back();
  const std::string_view name = name_of(parameter).text;
  if (scope.names.contains(name)) {
    throw TextError{name.data(), "this name is a parameter twice", "give each parameter a name of its own"};
  }
  const bool is_global = parameter.kind == Phrase::Kind::Global;
  const std::uint32_t variable = is_global ? global(name).variable : program_->add_variable({"", std::string(name)});
  scope.names[name] = {variable};
  scope.variables.parameters.push_back(variable);
  return variable;
}

void Scopes::add_locals(const Phrase& body) {
  Scope& scope = scopes_.back();
  const Body found(body);
  for (const std::string_view name : found.globals) scope.names.emplace(name, global(name));
  for (const Declaration& declaration : found.declarations) {
    const std::string_view name = declaration.name->text;
    if (name == arguments_name) continue;
    const auto [entry, is_new] = scope.names.try_emplace(name);
    Binding& binding = entry->second;
    if (is_new) {
      binding = {
          .variable = program_->add_variable({"", std::string(name)}), .hides_builtin = false, .is_fresh_local = true};
      scope.variables.locals.push_back(binding.variable);
    }
    if (!binding.is_fresh_local) continue;
    binding.definition = is_new && declaration.is_definition() ? declaration.command : nullptr;
    binding.hides_builtin = binding.hides_builtin || !syntax::find_builtin(name) || declaration.hides_builtin();
  }
}

void Scopes::add_loop_names(const Phrase& pattern) {
  visit_phrases(pattern, [this](const Phrase& name) {
    if (name.kind == Phrase::Kind::Name) scopes_.back().names[name.text] = {temporary(std::string(name.text))};
  });
}

std::size_t Scopes::owner_of_temporaries() const {
  std::size_t depth = scopes_.size() - 1;
  while (scopes_[depth].kind == Kind::Value) --depth;
  return depth;
}

std::uint32_t Scopes::temporary(const std::string& name, const std::string& spelling) {
  Scope& scope = scopes_[owner_of_temporaries()];
  Temporaries& alike = scope.temporaries[{name, spelling}];
  if (alike.used == alike.all.size()) {
    alike.all.push_back(program_->add_variable({.name = name, .is_implied = true, .spelling = spelling}));
    scope.variables.locals.push_back(alike.all.back());
  }
  scope.in_use.push_back(&alike);
  return alike.all[alike.used++];
}

// Within a value there are none to release: they are the outer scope's, whose command goes on.
void Scopes::end_command() {
  Scope& scope = scopes_.back();
  for (Temporaries* const alike : scope.in_use) alike->used = 0;
  scope.in_use.clear();
}

bool Scopes::are_temporaries_shared() const { return scopes_[owner_of_temporaries()].kind == Kind::Submodel; }

// Of the innermost scope that has the name, from 1; 0 for a global.
std::size_t Scopes::depth_of(std::string_view name) const {
  std::size_t depth = scopes_.size();
  while (depth > 0 && !scopes_[depth - 1].names.contains(name)) --depth;
  return depth;
}

std::uint32_t Scopes::resolve(const Phrase& name, bool is_read) {
  std::size_t depth = depth_of(name.text);
  Binding& found = depth == 0 ? global(name.text) : scopes_[depth - 1].names.at(name.text);
  if (std::exchange(found.is_fresh_local, false) && is_read) early_reads_.push_back(&name);
  Binding binding = found;
  // Each arrow function between there and here keeps the value for the next.
  for (; depth < scopes_.size() && is_read && !binding.is_constant; ++depth) {
    if (scopes_[depth].kind != Kind::Arrow) continue;
    const std::uint32_t copy = program_->add_variable({.name = std::string(name.text), .is_implied = true});
    scopes_[depth].variables.kept.push_back({&name, std::exchange(binding.variable, copy), copy});
    scopes_[depth].names[name.text] = binding;
  }
  return binding.variable;
}

Scopes::Binding& Scopes::global(std::string_view name) {
  const auto [entry, is_new] = globals_.try_emplace(name);
  Binding& binding = entry->second;
  if (!is_new) return binding;
  binding.variable = program_->add_variable({"", std::string(name), name == arguments_name});
  const std::span<const Declaration> all = declarations_->of_global(name);
  binding.is_constant = all.empty();
  if (all.size() != 1) return binding;
  if (all[0].is_definition()) binding.definition = all[0].command;
  // So `f = n => f(n - 1)` can call itself, though f has no value yet to keep.
  binding.is_constant =
      all[0].is_top_level && (all[0].is_definition() || all[0].command->children.back().kind == Phrase::Kind::Arrow);
  return binding;
}

std::optional<Scopes::Binding> Scopes::find(std::string_view name, const SourceFile& user) {
  if (const std::size_t depth = depth_of(name); depth != 0) return scopes_[depth - 1].names.at(name);
  const std::span<const Declaration> all = declarations_->of_global(name);
  if (all.empty()) return std::nullopt;
  Binding binding = global(name);
  const auto [hides, is_new] = hides_builtin_.try_emplace({name, user.number});
  if (is_new) {
    hides->second = std::ranges::any_of(
        all, [&](const Declaration& one) { return user.reaches(*one.file) && one.hides_builtin(); });
  }
  binding.hides_builtin = hides->second;
  return binding;
}

std::vector<const Phrase*> Scopes::likely_globals() const {
  std::vector<const Phrase*> reads = early_reads_;
  std::erase_if(reads, [this](const Phrase* name) { return !globals_.contains(name->text); });
  return reads;
}

}  // namespace llang::text
