#include "assemble/literals.hpp"

#include <algorithm>
#include <array>

#include "assemble/read_back.hpp"
#include "base/format.hpp"
#include "base/unicode.hpp"
#include "ldraw/flatten.hpp"
#include "tree/builtins.hpp"

namespace llang::assemble {
namespace {

using partmap::Token;
using tree::builtin_id;
using tree::Expression;

// About y, as turn(...) gives them exactly.
constexpr std::array<std::pair<double, ldraw::Matrix>, 3> quarter_turns{
    {{90, {0, 0, 1, 0, 1, 0, -1, 0, 0}}, {180, {-1, 0, 0, 0, 1, 0, 0, 0, -1}}, {270, {0, 0, -1, 0, 1, 0, 1, 0, 0}}}};

}  // namespace

std::vector<std::size_t> count_literals(const tree::Program& program) {
  std::vector<std::size_t> mentions(program.parts.size());
  for (const tree::Submodel& submodel : program.submodels) {
    visit_all(
        submodel, [](const tree::Command&) {},
        [&](const Expression& value) {
          if (value.kind == Expression::Kind::Part) ++mentions[value.id];
        });
  }
  return mentions;
}

Literals::Literals(const tree::Program& program, const partmap::PartMap& map, const Constraints& constraints,
                   bool has_toolbox, TreeWriter& writer, std::vector<tree::Command>& prologue)
    : program_(&program),
      map_(&map),
      constraints_(&constraints),
      has_toolbox_(has_toolbox),
      writer_(&writer),
      prologue_(&prologue),
      mentions_(count_literals(program)),
      variables_(program.parts.size()) {}

Expression Literals::spell(std::uint32_t id, bool is_last_value) {
  const tree::Part& literal = program_->parts[id];
  if (constraints_->has_literal[id] && stands_for_itself(literal, is_last_value)) {
    return {.kind = Expression::Kind::Part, .id = id};
  }
  if (!literal.is_assembly && mentions_[id] == 1) return part(literal.name, literal.block);
  std::optional<std::uint32_t>& holder = variables_[id];
  if (!holder) {
    holder = writer_->program().add_variable({"", literal.is_assembly ? "assembly_part" : "spelt_part"});
    const Expression value = literal.is_assembly ? assembly(literal) : part(literal.name, literal.block);
    prologue_->push_back(writer_->command(tree::Command::Kind::Assign, *holder, {value}));
  }
  return variable(*holder);
}

bool Literals::is_token(std::string_view name) const {
  const partmap::Meaning meaning = map_->meaning(name);
  return partmap::is_token(meaning.token) && (has_toolbox_ || !meaning.needs_toolbox);
}

bool Literals::stands_for_itself(const tree::Part& part, bool is_last_value) {
  if (part.is_assembly) {
    const bool is_named_as_part = ldraw::is_part_file(part.name) && map_->meaning(part.name).token != Token::Ordinary;
    return !is_named_as_part && has_parts(*part.block).value_or(false);
  }
  if (part.block != nullptr && is_token(part.block->posed_part)) return false;
  if (is_token(part.name) || (map_->meaning(part.name).token == Token::Dress && !is_last_value)) return false;
  return part.block == nullptr || part.block->declared_part || has_parts(*part.block).has_value();
}

std::optional<bool> Literals::has_parts(const ldraw::Block& block) {
  if (const auto [known, is_new] = has_parts_.try_emplace(&block); !is_new) return known->second;
  bool has_any = block.has_geometry;
  for (const ldraw::PartLine& line : block.parts()) {
    if (line.name == ldraw::PartLine::malformed) return std::nullopt;
    const ldraw::Target& target = program_->model->resolve(*block.document, line.name);
    const std::string& name = block.document->names[line.name];
    const bool is_part = target.block == nullptr || target.block->declared_part;
    if (target.problem || ((is_part || ldraw::is_part_file(name)) && is_token(name))) return std::nullopt;
    if (target.block != nullptr && is_token(target.block->posed_part)) return std::nullopt;
    const std::optional<bool> inner = is_part ? std::optional(true) : has_parts(*target.block);
    if (!inner) return std::nullopt;
    has_any |= *inner;
  }
  return has_parts_[&block] = has_any;
}

Expression Literals::part(std::string_view name, const ldraw::Block* definition) {
  std::string number = definition == nullptr ? to_lower(name) : partmap::plain_number(definition->name);
  if (number.ends_with(".dat")) number.resize(number.size() - 4);
  if (definition == nullptr && !partmap::is_part_number(number)) {
    throw Failure(ExitStatus::WrongProgram,
                  error(format("the part \"{}\" has to be spelt here, but part(...) cannot name it", abridged(name)),
                        "use a part whose number holds only letters, digits, - and _"));
  }
  if (definitions_.try_emplace(number, definition).first->second != definition) {
    refuse_result(
        format("two different parts have the number \"{}\", and part(...) could ask for only one", abridged(number)));
  }
  if (definition != nullptr) writer_->program().parts_on_call.push_back(definition);
  const std::vector<Expression> pieces = writer_->text_pieces(number);
  return writer_->built_in(builtin_id("part"), {pieces.size() == 1 ? pieces[0] : writer_->text(number)});
}

Expression Literals::assembly(const tree::Part& literal) {
  std::vector<Expression> members;
  ldraw::Flattener(*program_->model, UINT64_MAX).flatten(*literal.block, [&](const ldraw::PlacedPart& next) {
    if (!next.modifiers.control_points.empty()) {
      refuse_result(format("the assembly \"{}\" has to be spelt here, but holds a bent hose", abridged(literal.name)));
    }
    Expression member = part(next.name, next.definition);
    if (next.pose.colour != ldraw::inherited_colour) {
      if (!ldraw::is_usual_colour(next.pose.colour)) {
        refuse_result(format("the assembly \"{}\" has a part of colour {}, which no program can paint with",
                             abridged(literal.name), next.pose.colour));
      }
      member = writer_->linked(member, tree::Operator::Paint, writer_->number(next.pose.colour));
    }
    members.push_back(placed(member, next.pose.placement));
  });
  return writer_->built_in(builtin_id("assembly"), {writer_->text(partmap::plain_number(literal.block->name)),
                                                    writer_->compound(Expression::Kind::List, members)});
}

Expression Literals::placed(Expression part, const ldraw::Placement& placement) {
  const auto numbers = [this](std::span<const double> values, std::vector<Expression> list) {
    for (const double value : values) list.push_back(writer_->number(value));
    return list;
  };
  // NOLINTNEXTLINE(readability-qualified-auto): only some libraries make it a pointer
  const auto quarter = std::ranges::find(quarter_turns, placement.rotation, &std::pair<double, ldraw::Matrix>::second);
  if (quarter != quarter_turns.end()) {
    part = writer_->built_in(builtin_id("turn"), {part, writer_->number(quarter->first)});
  } else if (placement.rotation != ldraw::upright) {
    const Expression matrix = writer_->compound(Expression::Kind::List, numbers(placement.rotation, {}));
    part = writer_->built_in(builtin_id("transform"), {part, matrix});
  }
  if (placement.position == ldraw::Vector{}) return part;
  return writer_->built_in(builtin_id("move"), numbers(placement.position, {part}));
}

}  // namespace llang::assemble
