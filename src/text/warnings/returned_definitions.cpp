// A def keeps no values, so one that is returned finds its maker's variables gone.

#include <set>

#include "base/format.hpp"
#include "syntax/builtins.hpp"
#include "text/warnings/warnings.hpp"

namespace llang::text {
namespace {

using syntax::Command;
using syntax::Expression;

// The variables that a function returns, alone or within a list, a map or another function.
class ReturnedVariables {
 public:
  ReturnedVariables(const syntax::Program& program, const Command& function) : program_(program) {
    scan(function.actions[0]);
  }

  std::set<std::uint32_t> all;

 private:
  void scan_braces(std::uint32_t id) {
    if (!program_.submodels[id].name.empty()) return;
    for (const Command& command : program_.submodels[id].commands) scan(command);
  }

  void scan(const Command& command) {
    if (command.kind == Command::Kind::Define) return;
    if (command.kind == Command::Kind::Run) scan_braces(command.id);
    if (command.kind == Command::Kind::Return && !command.values.empty()) scan(command.values[0]);
    for (const Command& action : command.actions) scan(action);
  }

  void scan(const Expression& value) {
    using enum Expression::Kind;
    if (value.kind == Variable) all.insert(value.id);
    if (value.kind == Submodel) scan_braces(value.id);
    const bool holds_operands =
        value.kind == List ||
        (value.kind == BuiltIn && (value.id == syntax::builtin_id("dict") || value.id == syntax::builtin_id("bind")));
    if (!holds_operands) return;
    for (const Expression& operand : value.operands) scan(operand);
  }

  const syntax::Program& program_;
};

void check_maker(Inspection& inspection, const Command& maker) {
  std::set<std::uint32_t> own;
  for (const Expression& parameter : maker.values) own.insert(parameter.id);
  for (const std::uint32_t id : ReturnedVariables(inspection.program, maker).all) {
    const Command* const inner = inspection.variables[id].definition;
    if (inner == nullptr || !own.contains(id)) continue;
    const Expression* first = nullptr;
    inspection.visit_body(
        *inner, [](const Command&) {},
        [&](const Expression& value) {
          if (reads_variable(value) && own.contains(value.id) && (first == nullptr || value.at < first->at))
            first = &value;
        });
    if (first == nullptr) continue;
    inspection.warn("lost-local", first->at, [&] {
      return Inspection::Wording{format("\"{}\" ends with the call of {}, so the {} that is returned cannot read it",
                                        inspection.name(first->id), inspection.name(maker.id), inspection.name(id)),
                                 "an arrow function keeps its values: return x => ..."};
    });
  }
}

}  // namespace

void warn_of_returned_definitions(Inspection& inspection) {
  for (const Command* const maker : inspection.definitions) check_maker(inspection, *maker);
}

}  // namespace llang::text
