// Calls that stand as commands, though they do nothing but give a result.

#include <algorithm>
#include <set>

#include "base/format.hpp"
#include "syntax/builtins.hpp"
#include "text/warnings/warnings.hpp"

namespace llang::text {
namespace {

using syntax::Command;
using syntax::Expression;

// By variable: whether its function gives a value, and neither it nor any that it calls does anything else.
std::vector<bool> find_pure_functions(const Inspection& inspection) {
  std::vector<bool> gives_value(inspection.variables.size());
  std::vector<std::vector<std::uint32_t>> callers(inspection.variables.size());
  std::vector<std::uint32_t> impure;
  for (std::uint32_t id = 0; id < inspection.variables.size(); ++id) {
    const Command* const function = inspection.variables[id].only_function();
    bool has_effect =
        function == nullptr || inspection.declarations.is_unchecked(inspection.program.variables[id].name);
    std::set<std::uint32_t> own;
    const auto on_command = [&](const Command& command) {
      using enum Command::Kind;
      has_effect |= command.kind == Print || command.kind == PrintAt || command.kind == Stop ||
                    (sets_variable(command) && !own.contains(command.id)) ||
                    (command.kind == Run && !inspection.program.submodels[command.id].name.empty());
      if (command.kind == Return && !command.values.empty() && !command.is_implied) gives_value[id] = true;
    };
    const auto on_value = [&](const Expression& value) {
      using enum Expression::Kind;
      if (value.kind == Call) callers[value.id].push_back(id);
      has_effect |=
          value.kind == Random ||
          (value.kind == BuiltIn && (syntax::is_called_for_effect(value.id) || syntax::calls_an_argument(value)));
    };
    if (function != nullptr) {
      for (const Expression& parameter : function->values) own.insert(parameter.id);
      inspection.visit_body(*function, on_command, on_value);
    }
    if (has_effect) impure.push_back(id);
  }
  while (!impure.empty()) {
    const std::uint32_t id = impure.back();
    impure.pop_back();
    gives_value[id] = false;
    for (const std::uint32_t caller : std::exchange(callers[id], {})) impure.push_back(caller);
  }
  return gives_value;
}

Inspection::Wording lost_result(const Inspection& inspection, const Expression& call) {
  constexpr auto giving_new_versions =
      std::to_array<std::string_view>({"sort", "reverse", "remove", "slice", "move", "turn", "transform"});
  const bool is_builtin = call.kind == Expression::Kind::BuiltIn;
  const std::string name = is_builtin ? std::string(syntax::builtins[call.id].name) : inspection.name(call.id);
  const bool has_subject = !call.operands.empty() && call.operands[0].kind == Expression::Kind::Variable &&
                           (!is_builtin || std::ranges::count(giving_new_versions, name) != 0);
  return {format("{} changes nothing, and its result is thrown away", name),
          has_subject ? format("keep it: {0} = {1}({0}{2})", inspection.name(call.operands[0].id), name,
                               call.operands.size() > 1 ? ", ..." : "")
                      : format("print it, or keep it: result = {}(...)", name)};
}

}  // namespace

void warn_of_lost_results(Inspection& inspection) {
  if (inspection.call_commands.empty()) return;
  const std::vector<bool> is_pure = find_pure_functions(inspection);
  for (const Command* const command : inspection.call_commands) {
    const Expression& call = command->values[0];
    const bool is_lost =
        call.kind == Expression::Kind::BuiltIn ? !syntax::is_called_for_effect(call.id) : is_pure[call.id];
    if (is_lost) inspection.warn("lost-result", call.at, [&] { return lost_result(inspection, call); });
  }
}

}  // namespace llang::text
