// Names that are set, but not where or when they are read.

#include <algorithm>

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "text/warnings/warnings.hpp"

namespace llang::text {
namespace {

// A local that was meant to be the outer function's variable, or the program's.
void warn_of_hidden_variable(Linter& linter, const Binding& local) {
  const auto is_own = [](const Use* use) { return use->classify() == Use::Class::Local; };
  if (!std::ranges::all_of(local.settings, is_own)) return;
  const Use& first = **std::ranges::find_if(local.uses, is_own);
  const std::string name = abridged(local.name);
  const bool is_never_read = std::ranges::all_of(local.uses, [](const Use* use) {
    return use->role == Role::Assigned && use->name == use->command->children.data();
  });
  if (!first.reads() && !is_never_read) return;
  const auto wording = [&] {
    return Linter::Wording{format("\"{}\" is local here, since this function sets it, {}", name,
                                  is_never_read ? "and nothing reads it" : "so it starts out unset"),
                           local.hidden != nullptr ? format("to use the outer function's, add: nonlocal {}", name)
                                                   : format("to use the program's own, add: global {}", name)};
  };
  const tree::Position at = linter.at(*first.name);
  if (local.hidden != nullptr) return linter.warn("hidden-local", at, wording);
  const Binding* const global = linter.names.global(local.name);
  if (global == nullptr || global->uses.empty()) return;
  // Programs have many globals, so a local that is merely of no use may well share a name with one.
  is_never_read ? linter.warn_in_check("hidden-global", at, wording) : linter.warn("hidden-global", at, wording);
}

// `global n`, where only the outer function has an n.
void warn_of_global_for_nonlocal(Linter& linter, const Binding& global) {
  const Use& first = *global.settings.front();
  const Scope* outer = first.found_in->outer;
  while (outer != nullptr && !outer->names.contains(global.name)) outer = outer->outer;
  if (outer == nullptr || outer->names.at(global.name) == &global ||
      std::ranges::any_of(global.uses, [&](const Use* use) { return use->found_in != first.found_in; }))
    return;
  linter.warn("hidden-local", linter.at(*first.name), [&] {
    return Linter::Wording{format("this sets the program's \"{}\", which nothing else uses", abridged(global.name)),
                           format("to use the outer function's, write nonlocal {} for global", abridged(global.name))};
  });
}

// Whether nothing can have set the variable when `body` comes to this use.
bool is_unset_at(const Use& use, const Scope& body) {
  const Binding& binding = *use.binding;
  if (binding.scope != &body || binding.is_unchecked || binding.name == arguments_name) return false;
  return std::ranges::all_of(binding.settings, [&](const Use* setting) {
    const bool may_come_round = use.loop != nullptr && setting->loop == use.loop;
    return setting->scope->function == &body && use.is_before(*setting) && !may_come_round;
  });
}

void warn_of_early_captures(Linter& linter, const Scope& arrow) {
  for (const Scope::Capture& capture : arrow.captures) {
    const Use& use = *capture.first;
    const Binding& binding = *use.binding;
    // No order of the commands helps an arrow function that needs itself, or another that needs it.
    const bool is_own_name = binding.settings.size() == 1 && binding.settings[0]->name == arrow.destination.other;
    if (!is_own_name && !is_unset_at(use, *arrow.outer->function)) continue;
    linter.warn("read-too-early", linter.at(*use.name), [&] {
      return Linter::Wording{
          format("this arrow function keeps the value that \"{}\" has now, before it is set", abridged(binding.name)),
          is_own_name || use.is_callee()
              ? "write a def, which reads it when it is called"
              : format("set {} above it, or write a def, which reads it when it is called", abridged(binding.name))};
    });
  }
}

// As in `old = f; if old then old(); def f() {}`, where the def has to stay in its place.
void warn_of_early_store(Linter& linter, const Binding& function) {
  const Use& first = *function.uses.front();
  if (first.role != Role::Stored || first.scope->function->outer != nullptr || !is_unset_at(first, *function.scope))
    return;
  linter.warn("read-too-early", linter.at(*first.name), [&] {
    return Linter::Wording{format("\"{}\" is still unset here, since its def comes later", abridged(function.name)),
                           "move the def above this line"};
  });
}

}  // namespace

void warn_of_mistaken_scopes(Linter& linter) {
  for (const Binding& binding : linter.names.bindings) {
    if (binding.settings.empty()) continue;
    if (binding.kind == tree::Variable::Kind::Local) warn_of_hidden_variable(linter, binding);
    if (binding.kind != tree::Variable::Kind::Global) continue;
    warn_of_global_for_nonlocal(linter, binding);
    if (binding.definition() != nullptr && !binding.is_hoisted) warn_of_early_store(linter, binding);
  }
  for (const Scope& scope : linter.names.scopes) warn_of_early_captures(linter, scope);
}

}  // namespace llang::text
