#include "runtime/lowering/lowering.hpp"
#include "runtime/nodes/fast_arithmetic.hpp"
#include "runtime/nodes/make_node.hpp"
#include "runtime/values/operators.hpp"

namespace llang::runtime {
namespace {

using tree::Command;
using tree::Expression;

// Whether it is `n = n + 1`.
bool adds_number(const Command& command) {
  const Expression& sum = command.values[0];
  if (command.values.size() != 1 || sum.kind != Expression::Kind::Chain || sum.operands.size() != 2) return false;
  const Expression& first = sum.operands[0];
  const Expression& more = sum.operands[1];
  return first.kind == Expression::Kind::Variable && first.id == command.id && more.link == Operator::Plus &&
         more.kind == Expression::Kind::Number;
}

// Whether it is `list + [x]`.
bool adds_one_item(const Expression& sum) {
  if (sum.kind != Expression::Kind::Chain || sum.operands.size() != 2) return false;
  const Expression& more = sum.operands[1];
  return more.link == Operator::Plus && more.kind == Expression::Kind::List && more.operands.size() == 1;
}

}  // namespace

std::optional<Site> Lowering::assignment_site(const Command& command) {
  if (!is_hot_ || command.kind != Command::Kind::Assign) return std::nullopt;
  Site site{.variable = slot(command.id)};
  const Term* place = kept({Term::Form::Variable, site.variable});
  for (const Expression& index : command.values.first(command.values.size() - 1))
    place = combined(Term::Form::Item, place, index_term(index));
  if (place == nullptr) return std::nullopt;
  const Expression& source = command.values.back();
  const bool appends = adds_one_item(source) && are_same(place, term(source.operands[0]));
  site.term = term(appends ? source.operands[1].operands[0] : source);
  site.use = appends                     ? Site::Use::Append
             : command.values.size() > 1 ? Site::Use::ItemAssignment
                                         : Site::Use::Assignment;
  if (site.use != Site::Use::Assignment) site.place = place;
  return site.term != nullptr ? std::optional(site) : std::nullopt;
}

const Node* Lowering::assignment(const Command& command, const Node* next, std::optional<Position> called_at) {
  // Long programs are full of these. One that runs once is not worth the memory of a moment.
  if (!is_hot_ && specialises() && adds_number(command)) {
    const Expression& number = command.values[0].operands[1];
    return make_command(arena_, next, [target = slot(command.id), more = slot_of(number), at = number.link_at] {
      cursor.at = at;
      if (!target->try_overwrite(fast::Plus::of(*target, *more))) add_into(*target, *more);
    });
  }
  std::optional<Site> site = assignment_site(command);
  if (!site) return general_assignment(command, next);
  const Override heat(is_hot_, false);
  site->next = next;
  site->general = general_assignment(command, called_at ? done_ : next);
  if (called_at) site->general = within_call(arena_.copy<const Node*>({&site->general, 1}).data(), *called_at, next);
  if (site->use == Site::Use::ItemAssignment && command.values.size() == 2 && !called_at) {
    site->unshare =
        make_command(arena_, done_, [target = site->variable, moment = releaser_.moment(&command), at = command.at] {
          cursor.at = at;
          moment->before_changing(*target);
          target->own_list();
        });
  }
  return specialiser_.make_site(*site);
}

const Node* Lowering::general_assignment(const Command& command, const Node* next) {
  return through_brackets(command.values.back(),
                          [&](const Expression& row) { return assignment_of(row, command, next); });
}

const Node* Lowering::assignment_of(const Expression& source, const Command& command, const Node* next) {
  Value* const target = slot(command.id);
  if (const Node* const in_place = assigned_change(source, command, next)) return in_place;
  if (command.values.size() == 1) {
    return make_command(arena_, next, [target, given = value(source)] { *target = given.get(); });
  }
  const ItemTarget item{target, values(command.values.first(command.values.size() - 1)), &command,
                        releaser_.moment(&command)};
  return make_command(arena_, next, [item, given = value(source)] {
    item.assign([&](std::span<const Value> /*path*/) { return given.get(); });
  });
}

}  // namespace llang::runtime
