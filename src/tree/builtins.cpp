#include "tree/builtins.hpp"

#include "base/format.hpp"
#include "base/suggest.hpp"

namespace llang::tree {

bool calls_builtin(const Program& program, std::uint32_t id) {
  bool is_called = false;
  const auto note = [&](const Expression& value) {
    is_called |= value.kind == Expression::Kind::BuiltIn && value.id == id;
  };
  for (const Submodel& submodel : program.submodels)
    visit_all(
        submodel, [](const Command&) {}, note);
  return is_called;
}

std::string signature(const BuiltIn& builtin) { return format("{}({})", builtin.name, builtin.parameters.spelling()); }

std::optional<std::string> count_fault(const BuiltIn& builtin, std::size_t arguments) {
  const Parameters& parameters = builtin.parameters;
  if (parameters.accept(arguments)) return std::nullopt;
  const std::size_t least = parameters.least();
  const std::size_t most = parameters.most();
  if (most == Parameters::any && arguments >= least)
    return format("{} takes a value for each key, but has {}", signature(builtin), counted(arguments, "argument"));
  std::string wanted = counted(least, "argument");
  if (most == Parameters::any) {
    wanted = "at least " + wanted;
  } else if (most != least) {
    const bool takes_between = most > least + 1 && parameters.accept(least + 1);
    wanted = format("{} {} {}", least, takes_between ? "to" : "or", counted(most, "argument"));
  }
  return format("{} takes {}, not {}", signature(builtin), wanted, arguments);
}

std::string suggest_function(std::string_view misspelt, std::vector<std::string> others) {
  for (const BuiltIn& builtin : builtins) others.emplace_back(builtin.name);
  if (const auto likely = closest_spelling(misspelt, others)) return format("did you mean \"{}\"?", *likely);
  std::string names;
  for (const BuiltIn& builtin : builtins) names += format(" {}", builtin.name);
  return "the built-ins are:" + names;
}

}  // namespace llang::tree
