#include "runtime/lowering/effects.hpp"

#include <algorithm>
#include <set>

#include "syntax/builtins.hpp"

namespace llang::runtime {

using syntax::Command;
using syntax::Expression;

// It is shown where to start, and finish() then goes through all that can be reached from there.
class Effects::Search {
 public:
  Search(Effects& effects, std::uint32_t variable, Access access)
      : effects_(&effects), variable_(variable), access_(access) {
    effects.survey();
  }

  void look_at_call(std::uint32_t callee) {
    look_at(effects_->may_hold_any_[callee] ? effects_->all_ : effects_->own_[callee]);
  }

  void look_at(const Command& command) {
    ++effects_->looked_at_;
    is_touched_ |= sets_variable(command) && command.id == variable_;
    if (command.kind == Command::Kind::Run) enter(command.id);
  }

  void look_at(const Expression& expression) {
    ++effects_->looked_at_;
    is_touched_ |= access_ == Access::Any && reads_variable(expression) && expression.id == variable_;
    if (expression.kind == Expression::Kind::Submodel) enter(expression.id);
    if (expression.kind == Expression::Kind::Call) look_at_call(expression.id);
    if (calls_an_argument(expression)) look_at(effects_->all_);
  }

  bool finish() {
    const auto look = [this](const auto& piece) { look_at(piece); };
    while (!waiting_.empty() && !is_touched_ && !is_over_budget()) {
      const syntax::Submodel& submodel = effects_->program_->submodels[waiting_.back()];
      waiting_.pop_back();
      visit_all(submodel, look, look);
    }
    return is_touched_ || is_over_budget();
  }

 private:
  // For all searches together, so that a huge program is not lowered in quadratic time.
  [[nodiscard]] bool is_over_budget() const { return effects_->looked_at_ > 1'000'000; }

  void enter(std::uint32_t submodel) {
    if (met_.insert(submodel).second) waiting_.push_back(submodel);
  }

  void look_at(const Definitions& definitions) {
    for (const Command* const definition : definitions) {
      effects_->looked_at_ += 1 + definition->values.size();
      if (is_over_budget()) return;
      const auto hides_it = [this](const Expression& parameter) { return parameter.id == variable_; };
      if (std::ranges::none_of(definition->values, hides_it)) enter(definition->actions[0].id);
    }
  }

  Effects* effects_;
  std::uint32_t variable_;
  Access access_;
  std::set<std::uint32_t> met_;
  std::vector<std::uint32_t> waiting_;
  bool is_touched_ = false;
};

bool Effects::call_touches(std::uint32_t callee, std::uint32_t variable) {
  const auto [answer, is_new] = answers_.try_emplace({callee, variable});
  if (!is_new) return answer->second;
  Search search(*this, variable, Access::Any);
  search.look_at_call(callee);
  return answer->second = search.finish();
}

bool Effects::touches(const Expression& expression, std::uint32_t variable) {
  Search search(*this, variable, Access::Any);
  visit_expressions(expression, [&](const Expression& inner) { search.look_at(inner); });
  return search.finish();
}

bool Effects::touches(const Command& command, std::uint32_t variable, Access access) {
  Search search(*this, variable, access);
  visit_commands(command, [&](const Command& inner) {
    search.look_at(inner);
    for (const Expression& value : inner.values) {
      visit_expressions(value, [&](const Expression& piece) { search.look_at(piece); });
    }
  });
  return search.finish();
}

const Command* Effects::sole_definition(std::uint32_t variable) {
  survey();
  return own_[variable].size() == 1 && !may_hold_any_[variable] ? own_[variable][0] : nullptr;
}

void Effects::survey() {
  if (!own_.empty()) return;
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

}  // namespace llang::runtime
