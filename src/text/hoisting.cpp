#include "text/hoisting.hpp"

#include <algorithm>

#include "syntax/builtins.hpp"

namespace llang::text {
namespace {

using syntax::Command;
using syntax::Expression;

class EarlyUses {
 public:
  explicit EarlyUses(const syntax::Program& program)
      : program_(program), variables_(program.variables.size()), is_entered_(program.submodels.size()) {
    const auto note = [this](const Command& command) {
      if (sets_variable(command)) ++variables_[command.id].settings;
      if (command.kind != Command::Kind::Define) return;
      variables_[command.id].bodies.push_back(command.actions[0].id);
      for (const Expression& parameter : command.values) ++variables_[parameter.id].settings;
    };
    for (const syntax::Submodel& submodel : program.submodels) {
      for (const Command& command : submodel.commands) visit_commands(command, note);
    }
  }

  std::vector<std::uint32_t> find() {
    const std::vector<Command>& main = program_.submodels[syntax::Program::main].commands;
    std::size_t ahead = 0;
    for (const Command& command : main) {
      if (command.kind != Command::Kind::Define || variables_[command.id].settings != 1) continue;
      variables_[command.id].is_ahead = true;
      ++ahead;
    }
    for (auto next = main.begin(); ahead != 0; ++next) {
      if (next->kind == Command::Kind::Define) {
        ahead -= std::exchange(variables_[next->id].is_ahead, false) ? 1 : 0;
        continue;
      }
      scan(*next);
      while (!waiting_.empty()) {
        const syntax::Submodel& submodel = program_.submodels[waiting_.back()];
        waiting_.pop_back();
        for (const Command& command : submodel.commands) scan(command);
      }
    }
    std::vector<std::uint32_t> found;
    bool is_any_needed = false;
    for (std::uint32_t id = 0; id < variables_.size(); ++id) {
      const Variable& variable = variables_[id];
      if (variable.is_looked_at || (!variable.is_needed && !variable.is_stored)) continue;
      found.push_back(id);
      is_any_needed |= variable.is_needed;
    }
    return is_any_needed ? found : std::vector<std::uint32_t>();
  }

 private:
  // The last three tell how it is used above its def.
  struct Variable {
    std::size_t settings = 0;
    std::vector<std::uint32_t> bodies;
    bool is_ahead = false;
    bool is_needed = false;  // called, or given to a function
    bool is_stored = false;
    bool is_looked_at = false;
  };

  using Use = bool Variable::*;

  void enter(std::uint32_t submodel) {
    if (!is_entered_[submodel]) waiting_.push_back(submodel);
    is_entered_[submodel] = true;
  }

  void scan(const Command& command) {
    if (command.kind == Command::Kind::Define) return;
    if (command.kind == Command::Kind::Run) enter(command.id);
    const bool stores = command.kind == Command::Kind::Assign || command.kind == Command::Kind::Return;
    for (const Expression& value : command.values) scan(value, stores ? &Variable::is_stored : &Variable::is_looked_at);
    for (const Command& action : command.actions) scan(action);
  }

  void scan(const Expression& value, Use use) {
    if (value.kind == Expression::Kind::Submodel) enter(value.id);
    if (reads_variable(value)) {
      Variable& variable = variables_[value.id];
      if (variable.is_ahead) variable.*(value.kind == Expression::Kind::Call ? &Variable::is_needed : use) = true;
      for (const std::uint32_t body : std::exchange(variable.bodies, {})) enter(body);
    }
    const bool takes_functions = value.kind == Expression::Kind::Call ||
                                 (value.kind == Expression::Kind::BuiltIn &&
                                  (syntax::yields_to_variables(value.id) || value.id == syntax::builtin_id("sort")));
    const Use inner = takes_functions                        ? &Variable::is_needed
                      : value.kind == Expression::Kind::List ? &Variable::is_stored
                                                             : &Variable::is_looked_at;
    for (const Expression& operand : value.operands) scan(operand, inner);
  }

  const syntax::Program& program_;
  std::vector<Variable> variables_;
  std::vector<bool> is_entered_;
  std::vector<std::uint32_t> waiting_;
};

}  // namespace

std::vector<std::uint32_t> functions_needed_early(const syntax::Program& program) { return EarlyUses(program).find(); }

void hoist_definitions(syntax::Program& program, const std::vector<std::uint32_t>& variables) {
  if (variables.empty()) return;
  std::vector<Command>& main = program.submodels[syntax::Program::main].commands;
  std::stable_partition(main.begin(), main.end(), [&](const Command& command) {
    return command.kind == Command::Kind::Define &&
           (command.is_implied || std::ranges::binary_search(variables, command.id));
  });
}

}  // namespace llang::text
