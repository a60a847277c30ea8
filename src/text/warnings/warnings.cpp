#include "text/warnings/warnings.hpp"

#include <algorithm>
#include <tuple>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"

namespace llang::text {

using syntax::Command;
using syntax::Expression;

Inspection::Inspection(syntax::Program& inspected, TextSource& text, const Declarations& declared,
                       const TranslationNotes& noted)
    : program(inspected), source(text), declarations(declared), notes(noted), variables(program.variables.size()) {
  const auto on_command = [this](const Command& command) {
    note(command);
    if (command.kind == Command::Kind::Define) return;
    for (const Expression& value : command.values)
      visit_expressions(value, [this](const Expression& inner) { note(inner); });
  };
  for (const syntax::Submodel& submodel : program.submodels) {
    for (const Command& command : submodel.commands) visit_commands(command, on_command);
  }
}

void Inspection::note(const Command& command) {
  if (command.kind == Command::Kind::Call) call_commands.push_back(&command);
  if (!sets_variable(command)) return;
  Variable& variable = variables[command.id];
  if (command.kind == Command::Kind::Assign && command.values.size() > 1) {
    variable.first_item_set = std::min(variable.first_item_set.value_or(command.at), command.at);
    return;
  }
  ++variable.settings;
  variable.is_set_otherwise |= command.kind != Command::Kind::Define;
  if (command.kind != Command::Kind::Define) return;
  variable.definition = &command;
  definitions.push_back(&command);
  for (const Expression& parameter : command.values.first(parameter_count(command))) {
    ++variables[parameter.id].settings;
    variables[parameter.id].is_set_otherwise = true;
  }
}

void Inspection::note(const Expression& value) {
  if (!reads_variable(value)) return;
  Variable& variable = variables[value.id];
  if (variable.first_read == nullptr || value.at < variable.first_read->at) variable.first_read = &value;
  variable.is_read_as_value |= value.kind == Expression::Kind::Variable;
  if (value.kind == Expression::Kind::Call) calls.push_back(&value);
}

void Inspection::add(Diagnostics& warnings, const char* code, syntax::Position at,
                     const std::function<Wording()>& make) {
  Count& count = counts_[code];
  if (++count.found > limits::messages) {
    (*count.list)[count.last_shown].notes = {
        format("note: {} of this kind not shown", counted(count.found - limits::messages, "more warning"))};
    return;
  }
  count.list = &warnings;
  count.last_shown = warnings.size();
  auto [message, help] = make();
  warnings.push_back(warning(code, std::move(message), std::move(help), source.locate(at)));
}

void Inspection::warn(const char* code, syntax::Position at, const std::function<Wording()>& make) {
  add(program.warnings, code, at, make);
}

void Inspection::warn_in_check(const char* code, syntax::Position at, const std::function<Wording()>& make) {
  add(program.warnings_for_check, code, at, make);
}

std::string Inspection::name(std::uint32_t variable) const { return abridged(program.variables[variable].label()); }

void Inspection::visit_body(const Command& definition, const std::function<void(const Command&)>& on_command,
                            const std::function<void(const Expression&)>& on_value) const {
  std::vector<const Command*> waiting{definition.actions.data()};
  const auto enter = [&](std::uint32_t id) {
    if (!program.submodels[id].name.empty()) return;
    for (const Command& inner : program.submodels[id].commands) waiting.push_back(&inner);
  };
  while (!waiting.empty()) {
    const Command& command = *waiting.back();
    waiting.pop_back();
    on_command(command);
    if (command.kind == Command::Kind::Define) continue;
    if (command.kind == Command::Kind::Run) enter(command.id);
    for (const Command& action : command.actions) waiting.push_back(&action);
    for (const Expression& value : command.values) {
      visit_expressions(value, [&](const Expression& inner) {
        on_value(inner);
        if (inner.kind == Expression::Kind::Submodel) enter(inner.id);
      });
    }
  }
}

void check_argument_counts(const Inspection& inspection, TextErrors& errors) {
  for (const Expression* const call : inspection.calls) {
    const Command* const function = inspection.variables[call->id].only_function();
    const std::string& name = inspection.program.variables[call->id].name;
    if (function == nullptr || inspection.declarations.is_unchecked(name)) continue;
    const std::size_t wanted = inspection.parameter_count(*function);
    if (call->operands.size() <= wanted) continue;
    errors.push_back({inspection.source.text_from(call->at).data(),
                      format("{} takes {}, not {}", name, counted(wanted, "argument"), call->operands.size())});
  }
}

void add_warnings(Inspection& inspection) {
  warn_of_doubtful_names(inspection);
  warn_of_wrong_kinds(inspection);
  warn_of_lost_changes(inspection);
  warn_of_lost_results(inspection);
  warn_of_returned_definitions(inspection);
  std::ranges::stable_sort(inspection.program.warnings, {}, [](const Diagnostic& entry) {
    return std::tie(entry.place.file, entry.place.line, entry.place.column);
  });
}

}  // namespace llang::text
