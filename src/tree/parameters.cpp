#include "tree/parameters.hpp"

#include <algorithm>

namespace llang::tree {

std::size_t Parameters::count(Parameter::Kind kind) const {
  return static_cast<std::size_t>(std::ranges::count(all(), kind, &Parameter::kind));
}

bool Parameters::accept(std::size_t arguments) const {
  if (arguments < least() || arguments > most()) return false;
  const std::size_t together = count(Parameter::Kind::Repeated) + count(Parameter::Kind::UnlessVector);
  return together == 0 || (arguments - least()) % together == 0;
}

std::string Parameters::spelling() const {
  using enum Parameter::Kind;
  std::string text;
  std::string_view comma;
  for (const Parameter& parameter : all()) {
    if (parameter.name.empty()) continue;
    if (parameter.kind == Optional || parameter.kind == ZeroUnlessGiven) text += '[';
    text.append(comma).append(parameter.name);
    comma = parameter.kind == ZeroUnlessGiven ? ", ]" : ", ";
  }
  return text.append(count(Optional), ']').append(most() == any ? ", ..." : "");
}

}  // namespace llang::tree
