#include "assemble/read_back.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "base/format.hpp"
#include "ldraw/same_shape.hpp"
#include "syntax/parse_bricks.hpp"

namespace llang::assemble {
namespace {

using tree::Command;
using tree::Expression;
using tree::Program;
using Value = Expression::Kind;

// Keeps two numberings in step, one to one.
class Pairing {
 public:
  bool pair(std::uint32_t left, std::uint32_t right) {
    return rights_.try_emplace(left, right).first->second == right &&
           lefts_.try_emplace(right, left).first->second == left;
  }

 private:
  std::map<std::uint32_t, std::uint32_t> rights_;
  std::map<std::uint32_t, std::uint32_t> lefts_;
};

class Comparison {
 public:
  Comparison(const Program& left, const Program& right) : left_(left), right_(right) {}

  bool is_same() {
    meet(Program::main, Program::main);
    while (!waiting_.empty()) {
      const auto [left, right] = waiting_.back();
      waiting_.pop_back();
      if (!same_commands(left_.submodels[left].commands, right_.submodels[right].commands)) return false;
    }
    return std::ranges::all_of(left_.parts_on_call, [this](const ldraw::Block* part) {
      return same_block(part, right_.model->main().find_block(part->name));
    });
  }

 private:
  bool meet(std::uint32_t left, std::uint32_t right) {
    if (met_.emplace(left, right).second) waiting_.emplace_back(left, right);
    return true;
  }

  bool same_variable(std::uint32_t left, std::uint32_t right) {
    return variables_.pair(left, right) &&
           left_.variables[left].holds_arguments == right_.variables[right].holds_arguments;
  }

  bool same_commands(std::span<const Command> lefts, std::span<const Command> rights) {
    return std::ranges::equal(lefts, rights, [this](const Command& left, const Command& right) {
      if (left.kind != right.kind || (sets_variable(left) && !same_variable(left.id, right.id))) return false;
      if (left.kind == Command::Kind::Run) return meet(left.id, right.id);
      if (left.kind == Command::Kind::Print) return same_row(left.values, right.values);
      if (left.kind != Command::Kind::PrintAt) {
        return same_values(left.values, right.values) && same_commands(left.actions, right.actions);
      }
      return same_values(left.values.first(3), right.values.first(3)) &&
             same_row(left.values.subspan(3), right.values.subspan(3));
    });
  }

  bool same_values(std::span<const Expression> lefts, std::span<const Expression> rights) {
    return std::ranges::equal(lefts, rights, [this](const auto& left, const auto& right) { return same(left, right); });
  }

  bool same_row(std::span<const Expression> lefts, std::span<const Expression> rights) {
    const auto without_nulls = [](std::span<const Expression> row) {
      std::vector<Expression> rest(row.begin(), row.end());
      std::erase_if(rest, [](const Expression& value) { return value.kind == Value::Null; });
      return rest;
    };
    return same_values(without_nulls(lefts), without_nulls(rights));
  }

  static const Expression* inside(const Program& program, const Expression& value) {
    return value.kind == Value::Submodel ? bracketed_row(program.submodels[value.id]) : nullptr;
  }

  bool same(const Expression& left, const Expression& right) {
    if (left.kind == Value::Submodel && right.kind == Value::Submodel) return meet(left.id, right.id);
    if (const Expression* const row = inside(left_, left)) return same(*row, right);
    if (const Expression* const row = inside(right_, right)) return same(left, *row);
    if (left.kind != right.kind || (reads_variable(left) && !same_variable(left.id, right.id))) return false;
    switch (left.kind) {
      case Value::Number:
      case Value::Text: return left_.texts[left.id] == right_.texts[right.id];
      case Value::Part: return same_part(left_.parts[left.id], right_.parts[right.id]);
      case Value::Join: return same_row(left.operands, right.operands);
      case Value::BuiltIn: return left.id == right.id && same_values(left.operands, right.operands);
      case Value::Chain:
        return same_values(left.operands, right.operands) &&
               std::ranges::equal(left.operands.subspan(1), right.operands.subspan(1), {}, &Expression::link,
                                  &Expression::link);
      case Value::True:
      case Value::False:
      case Value::Null:
      case Value::Input:
      case Value::Variable:
      case Value::Submodel:
      case Value::Call:
      case Value::List:
      case Value::Not:
      case Value::Negate:
      case Value::Random: break;
    }
    return same_values(left.operands, right.operands);
  }

  // A block may have been renamed, if two files each had one of its name.
  bool same_part(const tree::Part& left, const tree::Part& right) {
    if (left.is_assembly != right.is_assembly) return false;
    if (left.block != nullptr || right.block != nullptr) return same_block(left.block, right.block);
    return partmap::plain_number(left.name) == partmap::plain_number(right.name);
  }

  bool same_block(const ldraw::Block* left, const ldraw::Block* right) {
    if (left == nullptr || right == nullptr) return false;
    const bool is_known = !same_blocks_.emplace(left, right).second;
    return is_known || ldraw::same_shape(*left_.model, *left, *right_.model, *right);
  }

  const Program& left_;
  const Program& right_;
  Pairing variables_;
  std::set<std::pair<const ldraw::Block*, const ldraw::Block*>> same_blocks_;
  std::set<std::pair<std::uint32_t, std::uint32_t>> met_;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> waiting_;
};

}  // namespace

void refuse_result(const std::string& fault) {
  throw Failure(ExitStatus::WrongProgram,
                error("this program cannot be written in bricks: " + fault, "nothing was written"));
}

bool is_same_program(const Program& left, const Program& right) { return Comparison(left, right).is_same(); }

std::shared_ptr<ldraw::Model> read_back(const std::string& model, const Script& script, const partmap::PartMap& map) {
  Program parsed;
  try {
    parsed = syntax::parse_bricks(ldraw::standalone_model(model), map);
  } catch (const Failure& failure) {
    if (failure.status == ExitStatus::Interrupted) throw;
    const auto cause = std::ranges::find(failure.diagnostics, Severity::Error, &Diagnostic::severity);
    refuse_result(cause->message);
  }
  if (!is_same_program(script.tree, parsed)) refuse_result("they would be read as another program");
  return parsed.model;
}

}  // namespace llang::assemble
