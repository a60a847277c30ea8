#include "text/naming.hpp"

#include <algorithm>
#include <utility>

#include "base/format.hpp"
#include "syntax/builtins.hpp"
#include "syntax/outline.hpp"
#include "text/declarations.hpp"
#include "text/explain.hpp"
#include "text/hoisting.hpp"

namespace llang::text {
namespace {

using syntax::Command;
using syntax::Expression;

// Past this a submodel gets a name, instead of yet more indentation.
constexpr std::size_t deepest_braces = 20;

// The name, or one like it, that is not taken. It then is.
std::string claim(std::string wanted, std::set<std::string>& taken) {
  if (!is_free_name(wanted)) {
    std::ranges::replace_if(
        wanted, [](char byte) { return !is_free_name(format("x{}", byte)); }, '_');
    if (!is_free_name(wanted)) wanted.insert(0, "_");
  }
  std::string name = wanted;
  for (std::size_t copy = 2; !taken.insert(name).second; copy = std::max(copy + 1, taken.size()))
    name = format("{}_{}", wanted, copy);
  return name;
}

class Namer {
 public:
  explicit Namer(const syntax::Program& program)
      : program_(program), outline_(syntax::outline(program)), uses_(program.variables.size()) {
    naming_.variables.resize(program.variables.size());
    naming_.is_lent.resize(program.variables.size());
    naming_.submodels.resize(program.submodels.size());
  }

  Naming finish() {
    enter(syntax::Program::main, {});
    while (!waiting_.empty()) {
      const std::uint32_t id = waiting_.back();
      waiting_.pop_back();
      for (const Command& command : program_.submodels[id].commands) scan(command, {.is_in_named_submodel = true});
    }
    name_variables();
    for (std::uint32_t id = 0; id < uses_.size(); ++id) {
      const Use& use = uses_[id];
      const bool holds_nothing = !use.is_set && use.owners.empty();
      if (use.is_called && (holds_nothing || use.most_arguments > use.fewest_parameters)) naming_.unchecked.insert(id);
    }
    for (const std::uint32_t id : functions_needed_early(program_)) naming_.unchecked.insert(id);
    return std::move(naming_);
  }

 private:
  struct Context {
    const Command* function = nullptr;
    const Command* outermost_function = nullptr;
    bool is_in_named_submodel = false;
    std::size_t depth = 0;
  };

  struct Use {
    std::set<const Command*> owners;  // the functions that have it as a parameter
    bool is_used_elsewhere = false;
    bool is_set = false;
    bool is_defined = false;
    bool is_called = false;
    std::size_t fewest_parameters = SIZE_MAX;
    std::size_t most_arguments = 0;
  };

  void enter(std::uint32_t id, Context context) {
    if (outline_.submodels[id].references == 1 && ++context.depth < deepest_braces) {
      for (const Command& command : program_.submodels[id].commands) scan(command, context);
    } else if (naming_.submodels[id].empty()) {
      const std::string& name = program_.submodels[id].name;
      naming_.submodels[id] = claim(
          name.empty() ? "steps" : name.substr(0, std::max<std::size_t>(1, name.find_last_of('.'))), submodel_names_);
      waiting_.push_back(id);
    }
  }

  void scan(const Command& command, Context context) {
    if (sets_variable(command))
      mention(command.id, context, command.kind != Command::Kind::Assign || command.values.size() == 1);
    if (command.kind == Command::Kind::Run) return enter(command.id, context);
    if (command.kind == Command::Kind::Define) {
      Use& holder = uses_[command.id];
      holder.is_defined = true;
      holder.fewest_parameters = std::min(holder.fewest_parameters, command.values.size());
      context.function = &command;
      if (context.outermost_function == nullptr) context.outermost_function = &command;
      for (const Expression& parameter : command.values) uses_[parameter.id].owners.insert(&command);
    }
    for (const Expression& value : command.values) {
      visit_expressions(value, [&](const Expression& inner) {
        if (reads_variable(inner)) mention(inner.id, context, false);
        if (inner.kind == Expression::Kind::Call) note_call(inner);
        if (inner.kind == Expression::Kind::BuiltIn) builtins_used_.emplace(syntax::builtins[inner.id].name);
        if (inner.kind == Expression::Kind::Submodel) enter(inner.id, context);
      });
    }
    for (const Command& action : command.actions) scan(action, context);
  }

  void note_call(const Expression& call) {
    Use& callee = uses_[call.id];
    callee.is_called = true;
    callee.most_arguments = std::max(callee.most_arguments, call.operands.size());
  }

  void mention(std::uint32_t variable, const Context& context, bool is_set) {
    uses_[variable].is_set |= is_set;
    mentioned_[context.outermost_function].insert(variable);
    if (uses_[variable].owners.contains(context.function)) return;
    uses_[variable].is_used_elsewhere = true;
    if (context.function != nullptr || context.is_in_named_submodel) naming_.is_lent[variable] = true;
    if (context.function != nullptr && is_set) naming_.globals[context.function].insert(variable);
  }

  [[nodiscard]] std::string wanted_name(std::uint32_t id) const {
    const syntax::Variable& variable = program_.variables[id];
    std::string name = variable.name.empty() ? format("{}{}", head_prefix, variable.head) : variable.name;
    const std::optional<std::uint32_t> builtin = syntax::find_builtin(name);
    if (!builtin) return name;
    // One of the two hides the other, which matters if the other is called.
    const bool hides_builtin = uses_[id].is_defined || syntax::yields_to_variables(*builtin);
    return (hides_builtin ? builtins_used_.contains(name) : uses_[id].is_called) ? name + "_" : name;
  }

  // A function's own variables need names that differ only from those mentioned in it.
  void name_variables() {
    std::set<std::string> taken{std::string(arguments_name)};
    bool has_arguments = false;
    for (std::uint32_t id = 0; id < uses_.size(); ++id) {
      if (program_.variables[id].holds_arguments && !std::exchange(has_arguments, true)) {
        naming_.variables[id] = arguments_name;
      } else if (uses_[id].is_used_elsewhere || uses_[id].owners.size() != 1 ||
                 program_.variables[id].holds_arguments) {
        naming_.variables[id] = claim(wanted_name(id), taken);
      }
    }
    for (const auto& [function, variables] : mentioned_) {
      std::set<std::string> taken_here{std::string(arguments_name)};
      for (const std::uint32_t id : variables) taken_here.insert(naming_.variables[id]);
      for (const std::uint32_t id : variables) {
        if (naming_.variables[id].empty()) naming_.variables[id] = claim(wanted_name(id), taken_here);
      }
    }
  }

  const syntax::Program& program_;
  syntax::Outline outline_;
  Naming naming_;
  std::vector<Use> uses_;
  std::map<const Command*, std::set<std::uint32_t>> mentioned_;  // by outermost function
  std::set<std::string> builtins_used_;
  std::set<std::string> submodel_names_;
  std::vector<std::uint32_t> waiting_;
};

}  // namespace

Naming name_things(const syntax::Program& program) { return Namer(program).finish(); }

}  // namespace llang::text
