#include "check/unknown_parts.hpp"

#include <optional>

#include "ldraw/line.hpp"
#include "parts/colours.hpp"
#include "tree/own_colours.hpp"

namespace llang::check {
namespace {

using tree::Expression;

std::optional<Diagnostic> fault_of_part(const tree::Part& part, const parts::Catalogue& catalogue) {
  if (part.block != nullptr || !catalogue.is_unknown({part.name})) return std::nullopt;
  return parts::unknown_part(part.name);
}

std::optional<Diagnostic> fault_of_colour(const std::string& spelt, const std::set<ldraw::Colour>& own_codes) {
  const bool is_name = spelt.find_first_not_of("0123456789.- ") != std::string::npos;
  if (is_name) return parts::colour_called(spelt) ? std::nullopt : std::optional(parts::unknown_colour(spelt));
  const std::optional<ldraw::Colour> code = ldraw::parse_colour(spelt);
  if (!code || parts::is_defined_colour(*code) || own_codes.contains(*code)) return std::nullopt;
  return parts::unknown_colour(*code);
}

}  // namespace

void find_unknown_parts_and_colours(const tree::Program& program, const parts::Catalogue& catalogue,
                                    Findings& findings) {
  const std::set<ldraw::Colour> own_codes = tree::own_colour_codes(program);
  const auto report = [&](const Expression& at, std::optional<Diagnostic> fault) {
    if (!fault) return;
    findings.add(fault->code, at.at, [&] {
      fault->place = program.source->locate(at.at);
      return *fault;
    });
  };
  const auto look_at = [&](const Expression& value) {
    if (value.kind == Expression::Kind::Part) report(value, fault_of_part(program.parts[value.id], catalogue));
    if (value.kind != Expression::Kind::Chain) return;
    for (const Expression& operand : value.operands.subspan(1)) {
      const bool is_spelt = operand.kind == Expression::Kind::Number || operand.kind == Expression::Kind::Text;
      if (is_spelt && operand.link == tree::Operator::Paint)
        report(operand, fault_of_colour(program.texts[operand.id], own_codes));
    }
  };
  for (const tree::Submodel& submodel : program.submodels)
    visit_all(
        submodel, [](const tree::Command& /*command*/) {}, look_at);
}

}  // namespace llang::check
