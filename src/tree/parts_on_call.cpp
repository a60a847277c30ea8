#include "tree/parts_on_call.hpp"

#include <optional>
#include <set>
#include <unordered_map>

#include "partmap/facts.hpp"
#include "tree/builtins.hpp"

namespace llang::tree {
namespace {

// The text that an expression always gives, if it is made of nothing but runs.
std::optional<std::string> constant_text(const Program& program, const Expression& expression) {
  using enum Expression::Kind;
  if (expression.kind == Number || expression.kind == Text) return program.texts[expression.id];
  if (expression.kind != Join && expression.kind != Null) return std::nullopt;
  std::string text;
  for (const Expression& operand : expression.operands) {
    const auto piece = constant_text(program, operand);
    if (!piece) return std::nullopt;
    text += *piece;
  }
  return text;
}

}  // namespace

void find_parts_on_call(Program& program, const ldraw::Document& document,
                        const std::function<bool(std::uint32_t name)>& is_in_code) {
  std::vector<const ldraw::Block*> embedded;
  for (const ldraw::Block& block : std::span(document.blocks).subspan(1)) {
    if (block.declared_part || block.has_geometry) embedded.push_back(&block);
  }
  if (embedded.empty()) return;

  std::set<std::string> asked_for;
  bool asks_for_any = false;
  for (const Submodel& submodel : program.submodels) {
    visit_all(
        submodel, [](const Command&) {},
        [&](const Expression& value) {
          if (value.kind != Expression::Kind::BuiltIn || value.id != builtin_id("part")) return;
          const auto number = constant_text(program, value.operands[0]);
          if (number) asked_for.insert(partmap::plain_number(*number));
          asks_for_any |= !number;
        });
  }
  // Parts that only decorate, behind the stop sign, must not change the output's form.
  std::unordered_map<const ldraw::Block*, bool> is_named_in_code;
  for (std::uint32_t name = 0; asks_for_any && name < document.names.size(); ++name) {
    is_named_in_code[document.find_block(document.names[name])] |= is_in_code(name);
  }
  for (const ldraw::Block* const block : embedded) {
    const auto named = is_named_in_code.find(block);
    const bool is_open_to_any = asks_for_any && (named == is_named_in_code.end() || named->second);
    if (is_open_to_any || asked_for.contains(partmap::plain_number(block->name)))
      program.parts_on_call.push_back(block);
  }
}

}  // namespace llang::tree
