#include "support/random_scopes.hpp"

namespace llang::test::scopes {
namespace {

std::string joined(const std::vector<std::string>& items, const std::string& gap, std::size_t first = 0) {
  std::string text;
  for (std::size_t index = first; index < items.size(); ++index) text += (index == first ? "" : gap) + items[index];
  return text;
}

}  // namespace

std::string spell(const Node& node) {
  std::vector<std::string> parts;
  parts.reserve(node.children.size());
  for (const Node& child : node.children) parts.push_back(spell(child));
  const std::string parameters = "(" + joined(node.parameters, ", ") + ")";
  switch (node.kind) {
    case Number:
    case Name: return node.name;
    case Mix: return "((2 * " + parts[0] + " + 3 * " + parts[1] + " + 1) % 97)";
    case Parity: return "(" + parts[0] + " % 2)";
    case Lessen: return "((" + parts[0] + " - 1) % 3)";
    case Choice: return "(" + parts[1] + " if " + parts[0] + " else " + parts[2] + ")";
    case Sum: return "sum([" + parts[0] + " for " + node.name + " in 2])";
    case Call:
      return (node.children[0].kind == Arrow ? "(" + parts[0] + ")" : parts[0]) + "(" + joined(parts, ", ", 1) + ")";
    case Arrow: return parameters + " => " + parts[0];
    case Block: return joined(parts, "\n");
    case Assign: return node.name + " = " + parts[0];
    case Increase: return node.name + " += " + parts[0];
    case Print: return "print " + parts[0] + " + 0";
    case If: return "if " + parts[0] + " {\n" + parts[1] + "\n}";
    case For: return "for " + node.name + " in 2 {\n" + parts[0] + "\n}";
    case Define: return "def " + node.name + parameters + " {\n" + parts[0] + "\n}";
    case Return: return "return " + parts[0];
    case Global: return "global " + node.name;
    case Nonlocal: return "nonlocal " + node.name;
  }
  return {};
}

}  // namespace llang::test::scopes
