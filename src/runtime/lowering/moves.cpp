// A value that goes to a second name and then comes back is moved there, so that changing it makes no copy:
//
//     longer = list + [x]         row = grid[y]
//     list = longer               row[x] = 1
//                                 grid[y] = row
//
// Nothing reads `list`, or `grid`, between the two assignments, so nobody can tell that it stood empty.

#include <algorithm>

#include "runtime/lowering/lowering.hpp"
#include "runtime/nodes/make_node.hpp"
#include "runtime/values/lists.hpp"

namespace llang::runtime {
namespace {

using tree::Command;
using tree::Expression;

constexpr std::size_t furthest_return = 12;  // commands on

bool is_variable(const Expression& expression) { return expression.kind == Expression::Kind::Variable; }

// `a[i]` or `a[1]`
bool is_plain_item(const Expression& value) {
  return value.level() == tree::Level::Item && value.operands.size() == 2 && is_variable(value.operands[0]) &&
         (is_variable(value.operands[1]) || value.operands[1].kind == Expression::Kind::Number);
}

}  // namespace

// Whether the variable, or its item at the index, gets a new value before anything could read the one it has.
bool Lowering::is_overwritten(std::uint32_t variable, const Expression* index, std::span<const Command* const> later) {
  const auto overwrites = [&](const Command* command) {
    if (command->kind == Command::Kind::Return)
      return index == nullptr && std::ranges::count(parameters_, slot(variable)) != 0;
    if (command->kind != Command::Kind::Assign || command->id != variable) return false;
    if (index == nullptr) return command->values.size() == 1;
    return command->values.size() == 2 && command->values[0].kind == index->kind && command->values[0].id == index->id;
  };
  const auto could_tell = [&](const Command* command) {
    bool may_leave = false;
    visit_commands(*command, [&](const Command& inner) {
      using enum Command::Kind;
      may_leave |= inner.kind == Return || inner.kind == Break || inner.kind == Continue;
      if (inner.kind == Run)
        may_leave |= outline_.submodels[inner.id].may_return || outline_.submodels[inner.id].loose_break != nullptr ||
                     outline_.submodels[inner.id].references > 1;
    });
    const tree::Effect effect = effects().of(*command);
    return may_leave || effects().touches(effect, variable) ||
           (index != nullptr && is_variable(*index) && effects().changes(effect, index->id));
  };
  later = later.first(std::min(later.size(), furthest_return));
  const auto last = std::ranges::find_if(later, overwrites);
  if (last == later.end() || std::any_of(later.begin(), last, could_tell)) return false;
  return (*last)->values.empty() || !touches((*last)->values.back(), variable);
}

// Null unless the command is such an assignment.
const Node* Lowering::moving_assignment(const Command& command, std::span<const Command* const> later,
                                        const Node* next) {
  if (!is_hot_ || !may_empty_variables() || is_observed() || command.kind != Command::Kind::Assign ||
      command.values.size() != 1)
    return nullptr;
  const Expression& source = command.values[0];
  Value* const target = slot(command.id);
  if (is_plain_item(source)) {
    const Expression& whole = source.operands[0];
    const Expression& index = source.operands[1];
    const bool is_kept =
        whole.id != command.id && !(is_variable(index) && (index.id == command.id || index.id == whole.id));
    if (!is_kept || !is_overwritten(whole.id, &index, later)) return nullptr;
    return assignment(
        command, make_command(arena_, next, [target, from = slot(whole.id), key = slot_of(index), at = command.at] {
          if (!target->is_object() || !(from->is_sole(Kind::List) || from->is_sole(Kind::Map))) return;
          cursor.at = at;
          item_place(*from, {key, 1}) = View::null();
        }));
  }
  const Expression& first = source.operands.empty() ? source : source.operands[0];
  if (!is_variable(first) || first.id == command.id || !is_overwritten(first.id, nullptr, later)) return nullptr;
  if (&first != &source && !changes_in_place(source, first.id)) return nullptr;
  const Node* const move = make_command(arena_, next, [target, from = slot(first.id)] { *target = std::move(*from); });
  if (&first == &source) return move;
  // The work is done in the first name, once the second has let go of what it held.
  const Term* const quick = term(source);
  const Override heat(is_hot_, quick == nullptr);
  const Node* general =
      general_assignment({.kind = command.kind, .at = command.at, .id = first.id, .values = command.values}, move);
  if (!touches(source, command.id)) general = make_command(arena_, general, [target] { *target = Value(); });
  if (quick == nullptr) return general;
  return specialiser_.make_site(
      {.next = next, .variable = target, .general = general, .term = quick, .use = Site::Use::Assignment});
}

}  // namespace llang::runtime
