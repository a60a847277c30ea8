#include "runtime/lowering/effects.hpp"

#include <algorithm>
#include <set>
#include "syntax/builtins.hpp"

namespace llang::runtime {

using syntax::Command;
using syntax::Expression;

bool Effects::reaches(std::uint32_t callee, std::uint32_t variable) {
  if (own_.empty()) survey();
  const auto [answer, is_new] = answers_.try_emplace({callee, variable});
  if (is_new) answer->second = search(callee, variable);
  return answer->second;
}

void Effects::survey() {
  own_.resize(program_->variables.size());
  may_hold_any_.resize(program_->variables.size());
  const auto note = [this](const Command& command) {
    if (command.kind == Command::Kind::Define) {
      all_.push_back(&command);
      own_[command.id].push_back(&command);
      for (const Expression& parameter : command.values) may_hold_any_[parameter.id] = true;
    } else if (sets_variable(command)) {
      may_hold_any_[command.id] = true;
    }
  };
  for (const syntax::Submodel& submodel : program_->submodels) visit_all(submodel, note, [](const Expression&) {});
}

bool Effects::search(std::uint32_t callee, std::uint32_t variable) {
  // For all searches together, so that a huge program is not lowered in quadratic time.
  constexpr std::size_t patience = 1'000'000;
  std::set<std::uint32_t> met;
  std::vector<std::uint32_t> waiting;
  const auto enter = [&](std::uint32_t submodel) {
    if (met.insert(submodel).second) waiting.push_back(submodel);
  };
  const auto call_any_of = [&](const Definitions& definitions) {
    for (const Command* const definition : definitions) {
      looked_at_ += 1 + definition->values.size();
      if (looked_at_ > patience) return;
      // A parameter hides the variable for as long as the call lasts.
      const auto is_variable = [variable](const Expression& parameter) { return parameter.id == variable; };
      if (std::ranges::none_of(definition->values, is_variable)) enter(definition->actions[0].id);
    }
  };
  const auto call = [&](std::uint32_t holder) { call_any_of(may_hold_any_[holder] ? all_ : own_[holder]); };
  bool is_touched = false;
  const auto on_command = [&](const Command& command) {
    ++looked_at_;
    is_touched |= sets_variable(command) && command.id == variable;
    if (command.kind == Command::Kind::Run) enter(command.id);
  };
  const auto on_expression = [&](const Expression& expression) {
    ++looked_at_;
    is_touched |= reads_variable(expression) && expression.id == variable;
    if (expression.kind == Expression::Kind::Submodel) enter(expression.id);
    if (expression.kind == Expression::Kind::Call) call(expression.id);
    if (calls_an_argument(expression)) call_any_of(all_);
  };
  call(callee);
  while (!waiting.empty() && !is_touched && looked_at_ <= patience) {
    const syntax::Submodel& submodel = program_->submodels[waiting.back()];
    waiting.pop_back();
    visit_all(submodel, on_command, on_expression);
  }
  return is_touched || looked_at_ > patience;
}

}  // namespace llang::runtime
