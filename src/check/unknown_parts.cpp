#include "check/unknown_parts.hpp"

#include <optional>

#include "bricks/colours.hpp"
#include "ldraw/line.hpp"
#include "syntax/own_colours.hpp"

namespace llang::check {
namespace {

using syntax::Expression;

std::optional<Diagnostic> fault_of_part(const syntax::Part& part, const bricks::Catalogue& catalogue) {
  if (part.block != nullptr || !catalogue.is_unknown({part.name})) return std::nullopt;
  return bricks::unknown_part(part.name);
}

std::optional<Diagnostic> fault_of_colour(const std::string& spelt, const std::set<ldraw::Colour>& own_codes) {
  if (const std::optional<ldraw::Colour> code = ldraw::parse_colour(spelt)) {
    const bool is_defined = bricks::is_defined_colour(*code) || own_codes.contains(*code);
    return is_defined ? std::nullopt : std::optional(bricks::unknown_colour(*code));
  }
  const bool is_name = spelt.find_first_not_of("0123456789.- ") != std::string::npos;
  return is_name && bricks::find_colour(spelt) == nullptr ? std::optional(bricks::unknown_colour(spelt)) : std::nullopt;
}

}  // namespace

void find_unknown_parts_and_colours(const syntax::Program& program, const bricks::Catalogue& catalogue,
                                    Findings& findings) {
  const std::set<ldraw::Colour> own_codes = syntax::own_colour_codes(program);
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
      if (is_spelt && operand.link == syntax::Operator::Paint)
        report(operand, fault_of_colour(program.texts[operand.id], own_codes));
    }
  };
  for (const syntax::Submodel& submodel : program.submodels)
    visit_all(
        submodel, [](const syntax::Command& /*command*/) {}, look_at);
}

}  // namespace llang::check
