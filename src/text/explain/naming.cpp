#include "text/explain/naming.hpp"

#include <algorithm>
#include <utility>

#include "base/file_names.hpp"
#include "base/format.hpp"
#include "text/explain/explain.hpp"
#include "text/resolve/resolution.hpp"
#include "tree/builtins.hpp"
#include "tree/effects.hpp"
#include "tree/outline.hpp"

namespace llang::text {
namespace {

using tree::Command;
using tree::Expression;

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
  explicit Namer(const tree::Program& program)
      : program_(program),
        outline_(tree::outline(program)),
        uses_(tree::find_uses(program)),
        homes_(program.variables.size()) {
    naming_.variables.resize(program.variables.size());
    naming_.is_lent.resize(program.variables.size());
    naming_.submodels.resize(program.submodels.size());
  }

  Naming finish() {
    enter(tree::Program::main, {});
    while (!waiting_.empty()) {
      const std::uint32_t id = waiting_.back();
      waiting_.pop_back();
      for (const Command& command : program_.submodels[id].commands) scan(command, {.is_in_named_submodel = true});
    }
    name_variables();
    find_unchecked();
    return std::move(naming_);
  }

 private:
  struct Context {
    const Command* function = nullptr;
    const Command* outermost_function = nullptr;
    bool is_in_named_submodel = false;
    std::size_t depth = 0;
  };

  // Where a variable would belong in text.
  struct Home {
    std::set<const Command*> owners;  // the functions that have it as a parameter
    bool is_used_elsewhere = false;
  };

  void find_unchecked() {
    for (std::uint32_t id = 0; id < homes_.size(); ++id) {
      const tree::VariableUse& use = uses_.variables[id];
      const Command* const function = use.only_function();
      const bool holds_nothing = use.settings == 0 && !use.is_restored;
      if (use.most_arguments &&
          (holds_nothing || (function != nullptr && *use.most_arguments > function->values.size())))
        naming_.unchecked.insert(id);
    }
    const tree::Effects effects(program_, uses_);
    tree::Effect so_far;
    for (const Command& step : program_.submodels[tree::Program::main].commands) {
      const bool could_be_hoisted =
          step.kind == Command::Kind::Define && uses_.variables[step.id].only_function() != nullptr;
      if (could_be_hoisted && effects.touches(so_far, step.id)) naming_.unchecked.insert(step.id);
      so_far.reads |= effects.of(step).reads;
    }
  }

  void enter(std::uint32_t id, Context context) {
    if (outline_.submodels[id].references == 1 && ++context.depth < deepest_braces) {
      for (const Command& command : program_.submodels[id].commands) scan(command, context);
    } else if (naming_.submodels[id].empty()) {
      const std::string& name = program_.submodels[id].name;
      naming_.submodels[id] =
          claim(name.empty() ? "steps" : name.substr(0, std::max<std::size_t>(1, without_extension(name).size())),
                submodel_names_);
      waiting_.push_back(id);
    }
  }

  void scan(const Command& command, Context context) {
    if (sets_variable(command))
      mention(command.id, context, command.kind != Command::Kind::Assign || command.values.size() == 1);
    if (command.kind == Command::Kind::Run) return enter(command.id, context);
    if (command.kind == Command::Kind::Define) {
      context.function = &command;
      if (context.outermost_function == nullptr) context.outermost_function = &command;
      for (const Expression& parameter : command.values) homes_[parameter.id].owners.insert(&command);
    }
    for (const Expression& value : command.values) {
      visit_expressions(value, [&](const Expression& inner) {
        if (reads_variable(inner)) mention(inner.id, context, false);
        if (inner.kind == Expression::Kind::BuiltIn) builtins_used_.emplace(tree::builtins[inner.id].name);
        if (inner.kind == Expression::Kind::Submodel) enter(inner.id, context);
      });
    }
    for (const Command& action : command.actions) scan(action, context);
  }

  void mention(std::uint32_t variable, const Context& context, bool is_set) {
    mentioned_[context.outermost_function].insert(variable);
    if (homes_[variable].owners.contains(context.function)) return;
    homes_[variable].is_used_elsewhere = true;
    if (context.function != nullptr || context.is_in_named_submodel) naming_.is_lent[variable] = true;
    if (context.function != nullptr && is_set) naming_.globals[context.function].insert(variable);
  }

  [[nodiscard]] std::string wanted_name(std::uint32_t id) const {
    const tree::Variable& variable = program_.variables[id];
    std::string name = variable.name.empty() ? format("{}{}", head_prefix, variable.head) : variable.name;
    const std::optional<std::uint32_t> builtin = tree::find_builtin(name);
    if (!builtin) return name;
    const tree::VariableUse& use = uses_.variables[id];
    if (use.settings == 0 && !use.is_restored) return name + "_";
    // One of the two hides the other, which matters if the other is called.
    const bool hides_builtin = use.definition != nullptr || tree::yields_to_variables(*builtin);
    return (hides_builtin ? builtins_used_.contains(name) : use.most_arguments.has_value()) ? name + "_" : name;
  }

  // A function's own variables need names that differ only from those mentioned in it.
  void name_variables() {
    std::set<std::string> taken{std::string(arguments_name)};
    bool has_arguments = false;
    for (std::uint32_t id = 0; id < homes_.size(); ++id) {
      if (program_.variables[id].holds_arguments && !std::exchange(has_arguments, true)) {
        naming_.variables[id] = arguments_name;
      } else if (homes_[id].is_used_elsewhere || homes_[id].owners.size() != 1 ||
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

  const tree::Program& program_;
  tree::Outline outline_;
  tree::Uses uses_;
  Naming naming_;
  std::vector<Home> homes_;
  std::map<const Command*, std::set<std::uint32_t>> mentioned_;  // by outermost function
  std::set<std::string> builtins_used_;
  std::set<std::string> submodel_names_;
  std::vector<std::uint32_t> waiting_;
};

}  // namespace

Naming name_things(const tree::Program& program) { return Namer(program).finish(); }

}  // namespace llang::text
