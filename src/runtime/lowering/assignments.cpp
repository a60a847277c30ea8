#include "runtime/lowering/lowering.hpp"
#include "runtime/nodes/make_node.hpp"

namespace llang::runtime {
namespace {

using tree::Command;
using tree::Expression;

// The x of `list = list + [x]`, or null.
const Expression* appended_item(const Command& command) {
  const Expression& sum = command.values[0];
  if (command.values.size() != 1 || sum.kind != Expression::Kind::Chain || sum.operands.size() != 2) return nullptr;
  const Expression& list = sum.operands[0];
  const Expression& more = sum.operands[1];
  const bool is_own = list.kind == Expression::Kind::Variable && list.id == command.id;
  const bool is_one = more.link == Operator::Plus && more.kind == Expression::Kind::List && more.operands.size() == 1;
  return is_own && is_one ? more.operands.data() : nullptr;
}

}  // namespace

std::optional<Site> Lowering::assignment_site(const Command& command) {
  if (!is_hot_ || command.kind != Command::Kind::Assign) return std::nullopt;
  const Expression* const item = appended_item(command);
  Site site{.variable = slot(command.id),
            .term = term(item != nullptr ? *item : command.values.back()),
            .use = item != nullptr ? Site::Use::Append : Site::Use::Assignment};
  if (command.values.size() > 1) {
    site.use = Site::Use::ItemAssignment;
    site.place = kept({Term::Form::Variable, site.variable});
    for (const Expression& index : command.values.first(command.values.size() - 1)) {
      site.place = combined(Term::Form::Item, site.place, index_term(index));
    }
    if (site.place == nullptr) return std::nullopt;
  }
  return site.term != nullptr ? std::optional(site) : std::nullopt;
}

const Node* Lowering::assignment(const Command& command, const Node* next, std::optional<Position> called_at) {
  std::optional<Site> site = assignment_site(command);
  if (!site) return general_assignment(command, next);
  const Override heat(is_hot_, false);
  site->next = next;
  site->general = general_assignment(command, called_at ? done_ : next);
  if (called_at) site->general = within_call(arena_.copy<const Node*>({&site->general, 1}).data(), *called_at, next);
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
