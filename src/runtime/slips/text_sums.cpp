#include "runtime/slips/text_sums.hpp"

#include <algorithm>
#include <vector>

#include "tree/builtins.hpp"

namespace llang::runtime {
namespace {

// Finds, for each variable of each function, the texts that it is given and the signs that add to it.
class TextSumSurvey {
 public:
  struct Uses {
    std::vector<tree::Position> literals;  // null, or a text that could be the start of a number
    std::vector<std::pair<tree::Position, TextSums::Target>> sums;
  };

  explicit TextSumSurvey(const tree::Program& program) : program_(&program), owners_(program.variables.size()) {
    for (std::uint32_t id = 0; id < program.submodels.size(); ++id) {
      if (id != tree::Program::main && program.submodels[id].name.empty()) continue;
      for (const Command& command : program.submodels[id].commands) walk(command);
    }
  }

  // By the def that has the variable as a local, if any, and the variable.
  std::map<std::pair<std::size_t, std::uint32_t>, Uses> uses;

 private:
  using Command = tree::Command;
  using Expression = tree::Expression;

  // Finding how one was spelt is slow, and a list may hold any number.
  static constexpr std::size_t most_literals = 16;

  Uses& uses_of(std::uint32_t variable) { return uses[{owners_[variable], variable}]; }

  void enter_braces(std::uint32_t submodel) {
    if (submodel == tree::Program::main || !program_->submodels[submodel].name.empty()) return;
    for (const Command& command : program_->submodels[submodel].commands) walk(command);
  }

  void walk(const Command& command) {
    if (command.kind == Command::Kind::Define) return walk_function(command);
    for (const Expression& value : command.values) {
      visit_expressions(value, [this](const Expression& inner) {
        if (inner.kind == Expression::Kind::Submodel) enter_braces(inner.id);
      });
    }
    if (command.kind == Command::Kind::Run) enter_braces(command.id);
    for (const Command& action : command.actions) walk(action);
    if (command.kind != Command::Kind::Assign) return;
    // A temporary serves one form after another.
    const bool starts_afresh = command.values.size() == 1 && command.values[0].level() != tree::Level::Sum;
    if (starts_afresh && !program_->variables[command.id].is_listed()) uses_of(command.id).literals.clear();
    note_literals(command.values.back(), command.id);
    note_sums(command);
  }

  void walk_function(const Command& definition) {
    ++functions_;
    std::vector<std::size_t> outer;
    for (const Expression& local : definition.values) outer.push_back(std::exchange(owners_[local.id], functions_));
    walk(definition.actions[0]);
    for (std::size_t index = outer.size(); index-- > 0;) owners_[definition.values[index].id] = outer[index];
  }

  void note_literal(tree::Position at, std::uint32_t variable) {
    std::vector<tree::Position>& literals = uses_of(variable).literals;
    if (literals.size() < most_literals) literals.push_back(at);
  }

  // Those that become the variable's value, or an item of it.
  void note_literals(const Expression& value, std::uint32_t variable) {
    using enum Expression::Kind;
    const std::span<const Expression> operands = value.operands;
    if (value.kind == Null ||
        (value.kind == Text && program_->texts[value.id].find_first_not_of("0123456789-.") == std::string::npos)) {
      note_literal(value.at, variable);
    } else if (value.kind == List || value.level() == tree::Level::Sum) {
      for (const Expression& operand : operands) {
        if (value.kind == List || operand.kind == List) note_literals(operand, variable);
      }
    } else if (value.kind == BuiltIn &&
               (value.id == tree::builtin_id("fill") || value.id == tree::builtin_id("dict"))) {
      for (std::size_t index = 1; index < operands.size(); index += 2) note_literals(operands[index], variable);
    } else if (value.kind == Submodel && value.id != tree::Program::main &&
               program_->submodels[value.id].name.empty()) {
      // A choice of two values, or a comprehension, which gathers its result in a temporary.
      for (const Command& step : program_->submodels[value.id].commands) {
        visit_commands(step, [&](const Command& command) {
          if (command.kind == Command::Kind::Return && !command.values.empty())
            note_literals(command.values[0], variable);
        });
      }
    } else if (value.kind == Variable && value.id != variable && !program_->variables[value.id].is_listed()) {
      for (const tree::Position at : uses_of(value.id).literals) note_literal(at, variable);
    }
  }

  void note_sums(const Command& assignment) {
    const Expression& sum = assignment.values.back();
    if (sum.level() != tree::Level::Sum || !program_->variables[assignment.id].is_listed()) return;
    const bool is_item = assignment.values.size() > 1;
    const Expression& first = sum.operands[0];
    const Expression& root = is_item && first.level() == tree::Level::Item ? first.operands[0] : first;
    if (root.kind != Expression::Kind::Variable || root.id != assignment.id) return;
    for (const Expression& operand : sum.operands.subspan(1)) {
      if (operand.link != tree::Operator::Plus) return;
      uses_of(root.id).sums.emplace_back(operand.link_at,
                                         is_item ? TextSums::Target::Item : TextSums::Target::Variable);
    }
  }

  const tree::Program* program_;
  std::vector<std::size_t> owners_;  // by variable: the number of the innermost def that has it, or 0
  std::size_t functions_ = 0;
};

}  // namespace

TextSums::TextSums(const tree::Program& program) {
  if (program.variables.empty() || !program.variables.front().head.empty()) return;  // bricks have no quotes
  // The tree has "" as null.
  const auto is_quoted = [&](tree::Position at) {
    const Place place = program.source->locate(at);
    return place.excerpt[place.mark_begin] == '"';
  };
  const TextSumSurvey survey(program);
  for (const auto& [variable, uses] : survey.uses) {
    if (!uses.sums.empty() && std::ranges::any_of(uses.literals, is_quoted))
      targets_.insert(uses.sums.begin(), uses.sums.end());
  }
}

}  // namespace llang::runtime
