#include "runtime/lowering/argument_variables.hpp"

#include <map>

#include "syntax/builtins.hpp"

namespace llang::runtime {
namespace {

using syntax::Command;
using syntax::Expression;

// Follows arguments from variable to variable. A variable that is ever given a sum or a product is taken to hold plain
// numbers.
class ArgumentFlow {
 public:
  explicit ArgumentFlow(const syntax::Program& program)
      : holds_(program.variables.size()), is_calculated_(program.variables.size()) {
    std::map<std::uint32_t, std::span<const Expression>> parameters;
    std::vector<const Expression*> calls;
    const auto on_command = [&](const Command& command) {
      if (command.kind == Command::Kind::Define) parameters[command.id] = command.values;
      // `for word in args()` visits arguments, but `for i in args` counts.
      const bool visits = command.kind == Command::Kind::For && command.values[0].kind == Expression::Kind::BuiltIn;
      if (visits || (command.kind == Command::Kind::Assign && command.values.size() == 1)) {
        note(command.id, command.values[0]);
      }
    };
    const auto on_expression = [&](const Expression& expression) {
      if (expression.kind == Expression::Kind::Call) calls.push_back(&expression);
    };
    for (const syntax::Submodel& submodel : program.submodels) visit_all(submodel, on_command, on_expression);
    for (const Expression* const call : calls) {
      const std::span<const Expression> variables = parameters[call->id];
      for (std::size_t index = 0; index < variables.size() && index < call->operands.size(); ++index) {
        note(variables[index].id, call->operands[index]);
      }
    }
    for (std::uint32_t variable = 0; variable < program.variables.size(); ++variable) {
      if (program.variables[variable].holds_arguments) waiting_.push_back(variable);
    }
  }

  std::vector<bool> follow() {
    while (!waiting_.empty()) {
      const std::uint32_t variable = waiting_.back();
      waiting_.pop_back();
      if (holds_[variable] || is_calculated_[variable]) continue;
      holds_[variable] = true;
      waiting_.insert(waiting_.end(), copies_[variable].begin(), copies_[variable].end());
    }
    return holds_;
  }

 private:
  void note(std::uint32_t variable, const Expression& value) {
    const syntax::Level level = value.level();
    const bool is_builtin = value.kind == Expression::Kind::BuiltIn;
    if (level == syntax::Level::Sum || level == syntax::Level::Product) {
      is_calculated_[variable] = true;
    } else if (value.kind == Expression::Kind::Variable) {
      copies_[value.id].push_back(variable);
    } else if (is_builtin && value.id == syntax::builtin_id("args")) {
      waiting_.push_back(variable);
    } else if (level == syntax::Level::Item || (is_builtin && value.id == syntax::builtin_id("split"))) {
      note(variable, value.operands[0]);
    }
  }

  std::vector<bool> holds_;
  std::vector<bool> is_calculated_;
  std::map<std::uint32_t, std::vector<std::uint32_t>> copies_;  // the variables that each is copied to
  std::vector<std::uint32_t> waiting_;
};

}  // namespace

std::vector<bool> argument_variables(const syntax::Program& program) { return ArgumentFlow(program).follow(); }

}  // namespace llang::runtime
