#include "syntax/builtins.hpp"

#include "base/format.hpp"
#include "base/suggest.hpp"

namespace llang::syntax {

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

std::string signature(const BuiltIn& builtin) { return format("{}({})", builtin.name, builtin.parameters); }

std::optional<std::string> count_fault(const BuiltIn& builtin, std::size_t arguments) {
  const bool takes_pairs = builtin.name == "dict";
  const bool takes_either_end = builtin.name == "move" || builtin.most == builtin.least + 1;
  const bool is_at_an_end = arguments == builtin.least || arguments == builtin.most;
  if (takes_pairs && arguments % 2 != 0)
    return format("{} takes a value for each key, but has {}", signature(builtin), counted(arguments, "argument"));
  if (takes_either_end ? is_at_an_end : arguments >= builtin.least && arguments <= builtin.most) return std::nullopt;
  std::string wanted = counted(builtin.least, "argument");
  if (builtin.most == BuiltIn::any) {
    wanted = "at least " + wanted;
  } else if (builtin.most != builtin.least) {
    wanted = format("{} {} {}", builtin.least, takes_either_end ? "or" : "to", counted(builtin.most, "argument"));
  }
  return format("{} takes {}, not {}", signature(builtin), wanted, arguments);
}

std::string suggest_function(std::string_view misspelt, std::vector<std::string> others) {
  for (const BuiltIn& builtin : builtins) others.emplace_back(builtin.name);
  if (const auto likely = nearest(misspelt, others)) return format("did you mean \"{}\"?", *likely);
  std::string names;
  for (const BuiltIn& builtin : builtins) names += format(" {}", builtin.name);
  return "the built-ins are:" + names;
}

}  // namespace llang::syntax
