// Calls that stand as commands, though they do nothing but give a result.

#include <algorithm>

#include "base/format.hpp"
#include "text/warnings/warnings.hpp"
#include "tree/builtins.hpp"
#include "tree/effects.hpp"

namespace llang::text {
namespace {

using tree::Command;
using tree::Expression;

// By variable: whether all that it can hold is a function that gives a value.
std::vector<bool> find_functions_with_results(const Linter& linter) {
  std::vector<bool> gives_value(linter.program.variables.size());
  for (const Binding& binding : linter.names.bindings) {
    const Phrase* const definition = binding.definition();
    if (definition != nullptr && !binding.is_unchecked)
      gives_value[linter.variables.find(binding).value()] = linter.names.scope(*definition).returns_value;
  }
  return gives_value;
}

Linter::Wording lost_result(const Linter& linter, const Expression& call) {
  constexpr auto giving_new_versions =
      std::to_array<std::string_view>({"sort", "reverse", "remove", "slice", "move", "turn", "transform"});
  const bool is_builtin = call.kind == Expression::Kind::BuiltIn;
  const std::string name = is_builtin ? std::string(tree::builtins[call.id].name) : linter.name(call.id);
  const bool has_subject = !call.operands.empty() && call.operands[0].kind == Expression::Kind::Variable &&
                           (!is_builtin || std::ranges::count(giving_new_versions, name) != 0);
  return {format("{} changes nothing, and its result is thrown away", name),
          has_subject ? format("keep it: {0} = {1}({0}{2})", linter.name(call.operands[0].id), name,
                               call.operands.size() > 1 ? ", ..." : "")
                      : format("print it, or keep it: result = {}(...)", name)};
}

}  // namespace

void warn_of_lost_results(Linter& linter) {
  const std::vector<bool> gives_value = find_functions_with_results(linter);
  std::optional<tree::Effects> effects;
  const auto only_gives_value = [&](std::uint32_t callee) {
    if (!gives_value[callee]) return false;
    if (!effects) effects.emplace(linter.program, linter.uses);
    const tree::Effect& effect = effects->of_calling(callee);
    return effect.writes.none() && !effect.rolls_die && !effect.acts && !effect.stops;
  };
  for (const Command* const command : linter.uses.call_commands) {
    const Expression& call = command->values[0];
    const bool is_lost =
        call.kind == Expression::Kind::BuiltIn ? !tree::is_called_for_effect(call.id) : only_gives_value(call.id);
    if (is_lost) linter.warn("lost-result", call.at, [&] { return lost_result(linter, call); });
  }
}

}  // namespace llang::text
