// Names that nothing sets, locals that were meant to be global, and parts that were meant to be something else.

#include <algorithm>

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/unicode.hpp"
#include "bricks/colours.hpp"
#include "syntax/builtins.hpp"
#include "text/hints.hpp"
#include "text/warnings/warnings.hpp"

namespace llang::text {
namespace {

// In a generated program with more, the suggestions would take longer than the run.
constexpr std::size_t most_names_compared = 2'000;

// For a name that looks like something else of the language. `after` is the source that follows it.
std::string help_for_mistaken_name(const std::string& name, std::string_view after) {
  const std::string lower = to_lower(name);
  if (lower == "true" || lower == "false") return format("did you mean {}?", lower);
  if (lower == "null" || lower == "none" || lower == "nil" || lower == "undefined") return "did you mean null?";
  if (name == "f" && after.starts_with('"')) return "values side by side are joined: write \"floor \" n";
  const std::optional<std::uint32_t> builtin = syntax::find_builtin(name);
  if (!builtin) return {};
  if (after.starts_with(" ("))
    return format("to call the built-in, write {}(...) with no space before the bracket", name);
  if (count_fault(syntax::builtins[*builtin], 1)) return {};
  return format("the built-in is called as {}, and passed on as x => {}(x)", signature(syntax::builtins[*builtin]),
                name);
}

std::string help_for_unset_name(const Inspection& inspection, const std::string& name) {
  std::vector<std::string> set_names;
  for (std::uint32_t id = 0; id < inspection.variables.size(); ++id) {
    const syntax::Variable& other = inspection.program.variables[id];
    if (inspection.variables[id].settings == 0) continue;
    if (other.name == name && other.spelling.empty()) {
      if (other.is_implied) return format("a comprehension's {} stays within its brackets", abridged(name));
      return format("a function's own {0} ends with its call: return it, or add there: global {0}", abridged(name));
    }
    if (!other.is_implied && set_names.size() < most_names_compared) set_names.push_back(other.name);
  }
  if (const bricks::ColourFacts* const colour = bricks::find_colour(name)) {
    return format("for the colour, write \"{}\" in quotes, or its number, {}", name, colour->code);
  }
  if (const auto likely = nearest(name, set_names)) return format("did you mean \"{}\"?", abridged(*likely));
  const std::string hint = hint_for_function(name);
  return hint.empty() ? "give it a value first, or put it in quotes if it is text" : hint;
}

void warn_if_never_set(Inspection& inspection, std::uint32_t id) {
  const Inspection::Variable& use = inspection.variables[id];
  const syntax::Variable& variable = inspection.program.variables[id];
  if (use.settings != 0 || variable.holds_arguments || (use.first_read == nullptr && !use.first_item_set)) return;
  const syntax::Position at =
      std::min(use.first_read == nullptr ? UINT32_MAX : use.first_read->at, use.first_item_set.value_or(UINT32_MAX));
  const bool is_call =
      use.first_read != nullptr && use.first_read->at == at && use.first_read->kind == syntax::Expression::Kind::Call;
  const auto never_assigned = [&] {
    return Inspection::Wording{
        format("\"{}\" is {}", inspection.name(id), is_call ? "called but never defined" : "read but never assigned"),
        at == use.first_item_set ? format("start it as a list or a map: {0} = [], or {0} = [:]", inspection.name(id))
                                 : help_for_unset_name(inspection, variable.name)};
  };
  if (inspection.declarations.is_unchecked(variable.name))
    return inspection.warn_in_check("never-assigned", at, never_assigned);
  const bool is_set_elsewhere = inspection.declarations.is_ever_set(variable.name) || at == use.first_item_set;
  const std::string help =
      is_set_elsewhere
          ? ""
          : help_for_mistaken_name(variable.name, inspection.source.text_from(at).substr(variable.name.size()));
  if (help.empty()) return inspection.warn("never-assigned", at, never_assigned);
  inspection.warn("mistaken-name", at, [&] {
    return Inspection::Wording{format("\"{}\" is a name here, and nothing sets it", variable.name), help};
  });
}

Inspection::Wording doubtful_part(const Phrase& literal, const ldraw::Model& model) {
  std::vector<std::string> names;
  for (const auto& document : model.documents()) {
    for (const ldraw::Block& block : document->blocks) names.push_back(block.name);
  }
  const auto likely = nearest(literal.text.substr(1, literal.text.size() - 2), names);
  return {format("{} is no model of this file, so it is taken for a part", abridged(literal.text)),
          likely ? format("did you mean <{}>?", *likely)
                 : "to compare, put spaces around < and >; a part may stand in quotes"};
}

}  // namespace

void warn_of_doubtful_names(Inspection& inspection) {
  for (const Phrase* const name : inspection.notes.likely_globals) {
    inspection.warn("hidden-global", inspection.source.position(name->text.data()), [name] {
      return Inspection::Wording{
          format("\"{}\" is local here, since this function sets it, so it starts out unset", name->text),
          format("to use the program's own, add: global {}", name->text)};
    });
  }
  for (std::uint32_t id = 0; id < inspection.variables.size(); ++id) warn_if_never_set(inspection, id);
  for (const Phrase* const literal : inspection.notes.doubtful_parts) {
    inspection.warn("mistaken-part", inspection.source.position(literal->text.data()),
                    [&] { return doubtful_part(*literal, *inspection.program.model); });
  }
}

}  // namespace llang::text
