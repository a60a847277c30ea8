#include "tree/tree_errors.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <set>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "tree/outline.hpp"

namespace llang::tree {
namespace {

std::optional<std::string> number_fault(std::string_view digits) {
  constexpr std::size_t digits_in_a_real = 308;
  if (digits.size() <= digits_in_a_real) return std::nullopt;
  digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size()));
  const std::size_t point = digits.find('.');
  if (point != std::string_view::npos) {
    const bool overflows = std::isinf(std::strtod(std::string(digits.substr(0, point)).c_str(), nullptr));
    return overflows ? std::optional("this real is too large") : std::nullopt;
  }
  if (digits.size() <= limits::integer_digits) return std::nullopt;
  return format("this number has more digits than the limit of {}", grouped(limits::integer_digits));
}

}  // namespace

Diagnostics whole_tree_errors(const Program& program) {
  Diagnostics errors;
  std::set<const Command*> reported;
  for (const SubmodelUse& use : outline(program).submodels) {
    if (!use.is_body || use.loose_break == nullptr || errors.size() == limits::messages ||
        !reported.insert(use.loose_break).second)
      continue;
    errors.push_back(program.error_at(
        use.loose_break->at,
        format("this \"{}\" has no loop to reach",
               use.loose_break->kind == Command::Kind::Break ? "break" : "continue"),
        "put it inside a while or a for; a function or a submodel that stands for a value is left by return"));
  }
  bool has_long_text = false;
  for (std::uint32_t id = 0; id < program.texts.size(); ++id)
    has_long_text |= number_fault(program.texts[id]).has_value();
  for (const Submodel& submodel : std::span(program.submodels).first(has_long_text ? program.submodels.size() : 0)) {
    visit_all(
        submodel, [](const Command&) {},
        [&](const Expression& value) {
          if (value.kind != Expression::Kind::Number || errors.size() == limits::messages) return;
          if (const auto fault = number_fault(program.texts[value.id]))
            errors.push_back(program.error_at(value.at, *fault));
        });
  }
  return errors;
}

}  // namespace llang::tree
