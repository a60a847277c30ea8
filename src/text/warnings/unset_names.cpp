// Names that nothing sets.

#include <algorithm>

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/unicode.hpp"
#include "parts/colours.hpp"
#include "text/parse/hints.hpp"
#include "text/parse/standard_modules.hpp"
#include "text/warnings/warnings.hpp"
#include "tree/builtins.hpp"

namespace llang::text {
namespace {

// In a generated program with more, the suggestions would take longer than the run.
constexpr std::size_t most_names_compared = 2'000;

// For a name that looks like something else of the language. `after` is the source that follows it.
std::string help_for_mistaken_name(std::string_view name, std::string_view after) {
  const std::string lower = to_lower(name);
  if (lower == "true" || lower == "false") return format("did you mean {}?", lower);
  if (lower == "null" || lower == "none" || lower == "nil" || lower == "undefined") return "did you mean null?";
  if (name == "f" && after.starts_with('"')) return "values side by side are joined: write \"floor \" n";
  const std::optional<std::uint32_t> builtin = tree::find_builtin(name);
  if (!builtin) return {};
  if (after.starts_with(" ("))
    return format("to call the built-in, write {}(...) with no space before the bracket", name);
  if (count_fault(tree::builtins[*builtin], 1)) return {};
  return format("give it a value first, or call the built-in as {}", signature(tree::builtins[*builtin]));
}

std::string help_for_unset_name(const Resolution& names, const Use& use) {
  const std::string_view name = use.name->text;
  // The function's own would have been found, had it been there yet.
  for (const Scope* scope = use.scope; scope->outer != nullptr; scope = scope->outer) {
    const auto own = scope->names.find(name);
    if (scope->is_function() && own != scope->names.end() && own->second != use.binding)
      return format("a default sees only the parameters before it, so make {} one of those", abridged(name));
  }
  std::vector<std::string> set_names;
  for (const Binding& other : names.bindings) {
    if (other.settings.empty()) continue;
    if (other.name == name) {
      if (!other.scope->is_function()) return format("a comprehension's {} stays within its brackets", abridged(name));
      return format("a function's own {0} ends with its call: return it, or add there: global {0}", abridged(name));
    }
    if (set_names.size() < most_names_compared) set_names.emplace_back(other.name);
  }
  if (const parts::ColourFacts* const colour = parts::find_colour(name)) {
    return format("for the colour, write \"{}\" in quotes, or its number, {}", name, colour->code);
  }
  if (const auto likely = closest_spelling(name, set_names)) return format("did you mean \"{}\"?", abridged(*likely));
  std::string hint = use.role == Role::Passed ? hint_for_import(name) : "";
  if (hint.empty()) hint = hint_for_function(name);
  return hint.empty() ? "give it a value first, or put it in quotes if it is text" : hint;
}

void warn_of_unset_name(Linter& linter, const Binding& binding) {
  const Use& first =
      **std::ranges::min_element(binding.uses, {}, [&](const Use* use) { return linter.at(*use->name); });
  const tree::Position at = linter.at(*first.name);
  const std::string name = abridged(binding.name);
  const auto never_assigned = [&] {
    return Linter::Wording{
        format("\"{}\" is {}", name, first.is_callee() ? "called but never defined" : "read but never assigned"),
        first.role == Role::ItemSet ? format("start it as a list or a map: {0} = [], or {0} = [:]", name)
                                    : help_for_unset_name(linter.names, first)};
  };
  if (binding.is_unchecked) return linter.warn_in_check("never-assigned", at, never_assigned);
  const bool is_set_elsewhere = linter.names.names_set.contains(binding.name) || first.role == Role::ItemSet;
  const std::string help =
      is_set_elsewhere ? ""
                       : help_for_mistaken_name(binding.name, linter.source.text_from(at).substr(binding.name.size()));
  if (help.empty()) return linter.warn("never-assigned", at, never_assigned);
  linter.warn("mistaken-name", at, [&] {
    return Linter::Wording{format("\"{}\" is a name here, and nothing sets it", name), help};
  });
}

}  // namespace

void warn_of_unset_names(Linter& linter) {
  for (const Binding& binding : linter.names.bindings) {
    if (binding.settings.empty() && !binding.uses.empty() && binding.name != arguments_name)
      warn_of_unset_name(linter, binding);
  }
}

}  // namespace llang::text
