#include "tree/uses.hpp"

#include <algorithm>

#include "tree/builtins.hpp"
#include "tree/outline.hpp"

namespace llang::tree {
namespace {

class UseFinder {
 public:
  explicit UseFinder(const Program& program)
      : program_(program), outline_(outline(program)), users_(program.submodels.size(), VariableUse::several) {
    uses_.variables.resize(program.variables.size());
  }

  Uses find() {
    // Outer ones first, since braces count as the function around them.
    claim(Program::main, Program::main);
    std::for_each(outline_.inner_first.rbegin(), outline_.inner_first.rend(), [this](std::uint32_t id) { scan(id); });
    for (std::uint32_t id = 0; id < users_.size(); ++id) {
      if (outline_.submodels[id].references == 0) scan(id);
    }
    return std::move(uses_);
  }

 private:
  void claim(std::uint32_t submodel, std::uint32_t user) {
    if (outline_.submodels[submodel].references == 1) users_[submodel] = user;
  }

  VariableUse& mention(std::uint32_t variable, std::uint32_t user) {
    VariableUse& use = uses_.variables[variable];
    use.user = use.user == VariableUse::nobody || use.user == user ? user : VariableUse::several;
    return use;
  }

  void scan(std::uint32_t submodel) {
    user_ = users_[submodel];
    for (const Command& step : program_.submodels[submodel].commands) scan(step);
  }

  void scan(const Command& command) {
    using enum Command::Kind;
    if (sets_variable(command)) note_setting(command);
    if (command.kind == Define) return note_definition(command);
    if (command.kind == Run) claim(command.id, user_);
    if (command.kind == Call) uses_.call_commands.push_back(&command);
    if (command.kind == While) uses_.while_loops.push_back(&command);
    for (const Expression& value : command.values) scan(value, command.kind == If || command.kind == While);
    for (const Command& action : command.actions) scan(action);
  }

  void note_setting(const Command& command) {
    VariableUse& use = mention(command.id, user_);
    if (command.kind == Command::Kind::Assign && command.values.size() > 1) {
      use.first_item_set = std::min(use.first_item_set.value_or(command.at), command.at);
      return;
    }
    ++use.settings;
    if (command.kind == Command::Kind::Assign) use.assignment = &command;
    use.is_set_otherwise |= command.kind != Command::Kind::Define;
  }

  void note_definition(const Command& function) {
    const std::uint32_t body = function.actions[0].id;
    claim(body, body);
    uses_.variables[function.id].definition = &function;
    for (const Expression& own : function.values) mention(own.id, users_[body]).is_restored = true;
    for (const Expression& parameter : function.parameters()) {
      ++uses_.variables[parameter.id].settings;
      uses_.variables[parameter.id].is_set_otherwise = true;
    }
  }

  void scan(const Expression& value, bool is_tested) {
    using enum Expression::Kind;
    if (value.kind == Submodel) claim(value.id, user_);
    if (reads_variable(value)) note_read(value, is_tested);
    const Level level = value.level();
    const bool tests = level == Level::Or || level == Level::And || level == Level::Not ||
                       (value.kind == BuiltIn && value.id == builtin_id("given")) ||
                       (level == Level::Comparison && value.operands[1].kind == Null);
    for (const Expression& operand : value.operands) scan(operand, tests);
  }

  void note_read(const Expression& value, bool is_tested) {
    VariableUse& use = mention(value.id, user_);
    if (use.first_read == nullptr || value.at < use.first_read->at) use.first_read = &value;
    if (value.kind == Expression::Kind::Call) {
      use.most_arguments = std::max(use.most_arguments.value_or(0), value.operands.size());
      uses_.calls.push_back(&value);
    } else {
      use.is_read_as_value = true;
      use.is_tested |= is_tested;
    }
  }

  const Program& program_;
  Outline outline_;
  Uses uses_;
  std::vector<std::uint32_t> users_;  // by submodel
  std::uint32_t user_ = Program::main;
};

}  // namespace

Uses find_uses(const Program& program) { return UseFinder(program).find(); }

}  // namespace llang::tree
