// Sums, joins, slices and removals, which change their first operand where it lies if nothing else holds it.

#include <algorithm>

#include "runtime/builtins/builtins.hpp"
#include "runtime/lowering/lowering.hpp"
#include "runtime/nodes/fast_paths.hpp"
#include "runtime/nodes/make_node.hpp"
#include "runtime/nodes/value_list.hpp"
#include "runtime/values/lists.hpp"
#include "runtime/values/maps.hpp"
#include "runtime/values/operators.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {
namespace {

using tree::Expression;

[[gnu::always_inline]] inline bool can_grow(View value) { return value.is(Kind::Text) || value.is(Kind::List); }

[[gnu::always_inline]] inline void join_in_place(Value& text, View more) {
  if (text.is_sole(Kind::Text) && more.is(Kind::Cell)) {
    text.text_to_extend().cells.push_back(more.cell());
  } else if (text.is_sole(Kind::Text) && more.is(Kind::Text) && more.text().placements.empty()) {
    text.text_to_extend().cells.append(more.text().cells);  // `more` is held apart, so it is another text
  } else if (text.is(Kind::Null) && more.is(Kind::Text) && !more.text().is_argument) {
    text = more;
  } else {
    join_into(text, more);
  }
}

[[gnu::always_inline]] inline void add_in_place(Value& sum, View more, Position at) {
  if (sum.try_overwrite(fast::Plus::of(sum, more))) return;
  cursor.at = at;
  if (sum.is(Kind::Text) && more.is(Kind::Cell) && more.cell().code > U'9') return join_in_place(sum, more);
  if (can_grow(sum)) return add_into(sum, more);
  sum = apply_at(Operator::Plus, sum, more, at);
}

// Takes the value out of its place for the work. It goes back even if that fails, since --vars would show the gap.
template <typename Work>
void work_on(Value& place, const Work& work) {
  Value taken = std::move(place);
  try {
    work(taken);
  } catch (...) {
    place = std::move(taken);
    throw;
  }
  place = std::move(taken);
}

struct Change {
  const Expression* source;
  Operands operands;
  Moment* moment;

  // `finish` is given what has been worked out and the other operands, and must `apply` them. A text or a list waits
  // for all of those, since they may read its variable for the last time.
  template <typename Finish>
  [[nodiscard, gnu::always_inline]] Value get(const Finish& finish) const {
    Value first = operands[0].get();
    for (std::size_t next = 1; next < operands.size(); ++next) {
      const bool is_last = next + 1 == operands.size();
      const bool is_sum = source->kind == Expression::Kind::Chain;
      if (source->kind == Expression::Kind::BuiltIn ||
          (can_grow(first) && first.object().references > 1 && (is_last || is_long(first)))) {
        return finished(first.release(), next, finish);
      }
      const Value more = operands[next].get();
      if (is_sum) {
        add_in_place(first, more, source->operands[next].link_at);
      } else {
        cursor.at = source->at;
        join_in_place(first, more);
      }
    }
    return first;
  }

  template <typename Finish>
  [[nodiscard, gnu::noinline]] Result finished(Result start, std::size_t next, const Finish& finish) const {
    Value first = start;
    finish(first, ValueList(operands.subspan(next)).values());
    return first.release();
  }

  static bool is_long(View value) {
    constexpr std::size_t quickly_copied = 32;
    return static_cast<std::size_t>(fast::Length::of(value).integer()) > quickly_copied;
  }

  void apply(Value& first, std::span<const Value> rest) const {
    cursor.at = source->at;
    if (source->kind == Expression::Kind::BuiltIn) {
      if (source->id != tree::builtin_id("remove")) return cut(first, rest[0], rest[1]);
      if (first.is(Kind::Map)) moment->before_changing(first);
      return remove_key(first, rest[0]);
    }
    const Expression* spelling = source->operands.last(rest.size()).data();
    for (const Value& more : rest) {
      if (can_grow(first)) moment->before_changing(first);
      if (source->kind == Expression::Kind::Join) {
        join_in_place(first, more);
      } else {
        add_in_place(first, more, spelling++->link_at);
      }
    }
  }

  // In place only if most of the items stay, since a list that is cut in place keeps its room.
  void cut(Value& whole, const Value& from, const Value& to) const {
    const bool is_section = source->id == tree::builtin_id("section");
    const bool is_plain =
        whole.is(Kind::List) || (whole.is(Kind::Text) && whole.text().placements.empty() && !whole.text().is_argument);
    const std::int64_t size = is_plain ? fast::Length::of(whole).integer() : 0;
    const auto end = [&](View value, std::int64_t open) -> std::int64_t {
      if (!value.is(Kind::Integer)) return is_section && value.is(Kind::Null) ? open : -1;
      const std::int64_t index = value.integer() < 0 ? value.integer() + size : value.integer();
      return is_section ? std::clamp<std::int64_t>(index, 0, size) : index;
    };
    const std::int64_t first = end(from, 0);
    const std::int64_t last = end(to, size);
    const bool keeps_most =
        first >= 0 && last >= first && last <= size && last - first > std::max<std::int64_t>(size / 2, 1);
    if (keeps_most) moment->before_changing(whole);
    if (!keeps_most || whole.object().references > 1) {
      whole = (is_section ? builtin_section : builtin_slice)(std::array{whole, from, to});
    } else if (whole.is(Kind::List)) {
      whole.sole_list().items.keep(static_cast<std::size_t>(first), static_cast<std::size_t>(last));
      whole.sole_list().origin = List::Origin::Other;
    } else {
      whole.own_text().cells.keep(static_cast<std::size_t>(first), static_cast<std::size_t>(last));
    }
  }

  // For `root[path] = change`. That place is as good as overwritten, so it needs no analysis to let go, and does so
  // even where variables are watched.
  [[nodiscard, gnu::always_inline]] Value get_for(Value& root, std::span<const Value> path, Position at) const {
    return get([&](Value& first, std::span<const Value> rest) {
      cursor.at = at;
      Value* const place = sole_place(root, path);
      if (place == nullptr || !place->is_same(first)) return apply(first, rest);
      first = Value();
      work_on(*place, [&](Value& taken) { apply(taken, rest); });
      first = *place;
    });
  }
};

// `variable = variable WITH operand`, the commonest change. The operand may assign to the variable, whose earlier value
// counts.
template <typename Grow>
const Node* make_growth(Arena& arena, Value* variable, const Operand& operand, Moment* moment, const Node* next,
                        Grow grow) {
  return make_command(arena, next, [variable, operand, moment, grow] {
    Value before = *variable;
    const Value more = operand.get();
    *variable = std::move(before);
    if (can_grow(*variable) && variable->object().references > 1) [[unlikely]] {
      work_on(*variable, [moment](const Value& taken) { moment->unshare(taken); });
    }
    grow(*variable, more);
  });
}

}  // namespace

const Node* Lowering::change(const Expression& source) {
  if (!specialises() || !may_change_operand(source)) return nullptr;
  return make_value(arena_, [work = Change{&source, values(source.operands), releaser_.moment(&source)}] {
    return work.get([&](Value& first, std::span<const Value> rest) { work.apply(first, rest); });
  });
}

const Node* Lowering::assigned_change(const Expression& source, const Command& command, const Node* next) {
  if (!specialises() || !may_change_operand(source)) return nullptr;
  const Expression& first = source.operands[0];
  const Expression& root = first.level() == tree::Level::Item ? first.operands[0] : first;
  if (root.kind != Expression::Kind::Variable || root.id != command.id) return nullptr;
  Value* const target = slot(command.id);
  Moment* const moment = releaser_.moment(&source);
  if (command.values.size() > 1) {
    const Operands indexes = values(command.values.first(command.values.size() - 1));
    return make_command(arena_, next,
                        [target, indexes, work = Change{&source, values(source.operands), moment},
                         storing = releaser_.moment(&command), command = &command] {
                          ValueList path(indexes);
                          const Aim aim{command, path.values()};
                          const Override aiming(storing->releaser->aim, &aim);
                          Value item = work.get_for(*target, path.values(), command->at);
                          cursor.at = command->at;
                          storing->before_changing(*target, path.values());
                          assign_item(*target, path.values(), std::move(item));
                        });
  }
  if (&root != &first || source.kind == Expression::Kind::BuiltIn || source.operands.size() > 2) {
    return make_command(arena_, next,
                        [target, work = Change{&source, values(source.operands), moment}, at = command.at] {
                          *target = work.get_for(*target, {}, at);
                        });
  }
  const Expression& more = source.operands[1];
  if (source.kind == Expression::Kind::Join) {
    return make_growth(arena_, target, value(more), moment, next, [at = source.at](Value& variable, View added) {
      cursor.at = at;
      join_in_place(variable, added);
    });
  }
  if (more.kind != Expression::Kind::List || more.operands.size() != 1) {
    return make_growth(arena_, target, value(more), moment, next,
                       [at = more.link_at](Value& variable, View added) { add_in_place(variable, added, at); });
  }
  // The list of one item need not be made.
  return make_growth(arena_, target, value(more.operands[0]), moment, next, [list = &more](Value& variable, View item) {
    cursor.at = list->at;
    if (variable.is(Kind::List)) return append_item(variable, item);
    const Value added = make_list(std::array{Value(item)});
    cursor.at = list->link_at;
    add_into(variable, added);
  });
}

}  // namespace llang::runtime
