#include "syntax/builtins.hpp"

#include "base/format.hpp"
#include "base/suggest.hpp"

namespace llang::syntax {

std::string signature(const BuiltIn& builtin) { return format("{}({})", builtin.name, builtin.parameters); }

std::optional<std::string> count_fault(const BuiltIn& builtin, std::size_t arguments) {
  if (arguments >= builtin.least && arguments <= builtin.most) return std::nullopt;
  std::string wanted = counted(builtin.least, "argument");
  if (builtin.most == BuiltIn::any) {
    wanted = "at least " + wanted;
  } else if (builtin.most != builtin.least) {
    wanted = format("{} or {}", builtin.least, counted(builtin.most, "argument"));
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
