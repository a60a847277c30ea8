#include "tree/tree.hpp"

namespace llang::tree {

Level Expression::level() const {
  switch (kind) {
    case Kind::Join: return Level::Row;
    case Kind::Chain: return level_of(operands[1].link);
    case Kind::Not: return Level::Not;
    case Kind::Negate:
    case Kind::Random: return Level::Prefix;
    case Kind::Number:
    case Kind::Text:
    case Kind::True:
    case Kind::False:
    case Kind::Null:
    case Kind::Input:
    case Kind::Part:
    case Kind::Variable:
    case Kind::Submodel:
    case Kind::Call:
    case Kind::BuiltIn:
    case Kind::List: break;
  }
  return Level::Operand;
}

std::uint32_t Program::add_submodel(Submodel submodel) {
  submodels.push_back(std::move(submodel));
  return static_cast<std::uint32_t>(submodels.size() - 1);
}

std::uint32_t Program::add_variable(Variable variable) {
  variables.push_back(std::move(variable));
  return static_cast<std::uint32_t>(variables.size() - 1);
}

Diagnostic Program::error_at(Position position, std::string message, std::string help) const {
  Diagnostic diagnostic = error(std::move(message), std::move(help), source->locate(position));
  if (std::string hint = source->hint(position); !hint.empty()) diagnostic.notes.push_back("note: " + hint);
  return diagnostic;
}

const Expression* bracketed_row(const Submodel& submodel) {
  if (submodel.commands.size() != 1) return nullptr;
  const Command& only = submodel.commands.front();
  return only.kind == Command::Kind::Return && !only.values.empty() ? only.values.data() : nullptr;
}

}  // namespace llang::tree
