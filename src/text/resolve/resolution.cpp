#include "text/resolve/resolution.hpp"

#include <algorithm>

#include "text/resolve/passes.hpp"

namespace llang::text {
namespace {

bool has_function_as_value(const Resolution& names) {
  std::vector<bool> is_defined(names.bindings.size());
  for (const Use& use : names.uses) {
    if (use.role == Role::Defined) is_defined[use.binding->number] = true;
  }
  return std::ranges::count(names.scopes, Scope::Kind::Arrow, &Scope::kind) != 0 ||
         std::ranges::any_of(names.uses, [&](const Use& use) {
           return use.role != Role::Defined && !use.is_callee() && (use.builtin || is_defined[use.binding->number]);
         });
}

}  // namespace

const Phrase* Binding::definition() const {
  return settings.size() == 1 && settings[0]->role == Role::Defined ? settings[0]->command : nullptr;
}

Use::Class Use::classify() const {
  if (builtin) return Class::BuiltIn;
  if (copy != nullptr) return Class::Captured;
  if (binding->kind == tree::Variable::Kind::Global) return Class::Global;
  return binding->scope->function == scope->function ? Class::Local : Class::Free;
}

const Binding* Resolution::global(std::string_view name) const {
  const auto found = scopes.front().names.find(name);
  return found == scopes.front().names.end() ? nullptr : found->second;
}

Binding& Resolution::add_binding(std::string_view name, tree::Variable::Kind kind, const Scope& scope) {
  return bindings.emplace_back(Binding{name, kind, &scope, bindings.size()});
}

Resolution resolve(const SourceFiles& files, const TextSource& source, TextErrors& errors) {
  Resolution names = bind_names(files, errors);
  find_builtins(names);
  for (const Use& use : names.uses) {
    if (!use.builtin) use.binding->uses.push_back(&use);
  }
  names.has_function_as_value = has_function_as_value(names);
  find_captures(names);
  find_hoisted(names);
  add_clashes(names, source, errors);
  return names;
}

}  // namespace llang::text
