// Sums, joins, slices and removals, which change their first operand where it lies if nothing else holds it.

#include <algorithm>

#include "runtime/builtins/builtins.hpp"
#include "runtime/lowering/lowering.hpp"
#include "runtime/nodes/fast_paths.hpp"
#include "runtime/nodes/make_node.hpp"
#include "runtime/nodes/value_list.hpp"
#include "runtime/values/lists.hpp"
#include "runtime/values/maps.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/operators.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {
namespace {

using tree::Expression;

#define LLANG_IN_NODE __attribute__((always_inline))

LLANG_IN_NODE inline bool is_shared_row(View value) {
  return (value.is(Kind::Text) || value.is(Kind::List)) && value.object().references > 1;
}

// These three put one more operand onto what has been worked out. `keeps` tells whether that only adds to its end.
struct Joining {
  static bool keeps(View text, View /*more*/) { return text.is(Kind::Text); }
  LLANG_IN_NODE static void add(Value& text, View more, const Expression& join, std::size_t /*operand*/) {
    cursor.at = join.at;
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
};

struct Adding {
  static bool keeps(View sum, View more) {
    return sum.is(Kind::List) ? more.is(Kind::List) && is_plain_row(more) : more.is_text() && !counts_as_number(more);
  }
  LLANG_IN_NODE static void add(Value& sum, View more, const Expression& chain, std::size_t operand) {
    if (sum.try_overwrite(fast::Plus::of(sum, more))) return;
    const Position at = cursor.at = chain.operands[operand].link_at;
    if (sum.is_sole(Kind::Text) && more.is(Kind::Cell) && more.cell().code > U'9') {
      sum.text_to_extend().cells.push_back(more.cell());
    } else if (sum.is(Kind::Text) || sum.is(Kind::List)) {
      add_into(sum, more);
    } else {
      sum = apply_at(Operator::Plus, sum, more, at);
    }
  }
};

// `list + [item]`, whose list of one item need not be made.
struct Appending {
  static bool keeps(View sum, View /*item*/) { return sum.is(Kind::List); }
  LLANG_IN_NODE static void add(Value& sum, View item, const Expression& chain, std::size_t operand) {
    cursor.at = chain.operands[operand].at;
    if (sum.is(Kind::List) && sum.list().origin != List::Origin::Position) return append_item(sum, item);
    const Value list = make_list(std::array{Value(item)});
    cursor.at = chain.operands[operand].link_at;
    add_into(sum, list);
  }
};

// The place that the result is assigned to, if any. That is as good as overwritten, so it lets go with no analysis, and
// even where variables are watched. It gets the value back if the work fails, since --vars would show the gap.
template <typename Work>
LLANG_IN_NODE inline void without(Value* target, Value& first, const Work& work) {
  if (target == nullptr || !target->is_same(first)) return work();
  *target = Value();
  try {
    work();
  } catch (...) {
    *target = std::move(first);
    throw;
  }
}

// Each of the four kinds of change has a `get`, which is given a way to find that place.
struct Change {
  const Expression* source;
  Operands operands;
  Moment* moment;
};

template <typename Way>
struct Growth : Change {
  // The last operands, for a list or a text that is shared.
  [[gnu::noinline]] void add_to_shared(Value* target, Value& row, std::span<const Value> rest) const {
    const auto add_all = [&](Value& to) {
      std::size_t operand = operands.size() - rest.size();
      for (const Value& more : rest) Way::add(to, more, *source, operand++);
    };
    const auto is_kept = [&](View more) { return Way::keeps(row, more); };
    without(target, row, [&] {
      if (row.object().references > 1 && std::ranges::all_of(rest, is_kept) && moment->wants_window(row)) {
        Value tail = row.is(Kind::Text) ? new_text() : new_list();
        add_all(tail);
        if (is_plain_row(tail) && moment->releaser->windows.append(row, tail)) return;
      }
      moment->before_changing(row);
      add_all(row);
    });
  }
};

template <typename Way>
struct OfTwo : Growth<Way> {
  [[nodiscard]] LLANG_IN_NODE Value get(const auto& find_target) const {
    Value first = this->operands[0].get();
    const Value more = this->operands[1].get();
    if (is_shared_row(first) && !this->moment->frees_quickly(first)) {
      this->add_to_shared(find_target(), first, {&more, 1});
    } else {
      Way::add(first, more, *this->source, 1);
    }
    return first;
  }

  // The commonest change. The operand may assign to the variable, whose earlier value counts.
  LLANG_IN_NODE void grow(Value& variable) const {
    Value before = variable;
    const Value more = this->operands[1].get();
    variable = std::move(before);
    if (!is_shared_row(variable)) [[likely]] {
      return Way::add(variable, more, *this->source, 1);
    }
    Value first = variable;
    this->add_to_shared(&variable, first, {&more, 1});
    variable = std::move(first);
  }
};

template <typename Way>
struct OfMany : Growth<Way> {
  Value* own;  // the first operand's variable, if it is assigned to and no other operand can see it

  [[nodiscard]] LLANG_IN_NODE Value get(const auto& find_target) const {
    const Operands all = this->operands;
    Value first = own != nullptr ? std::move(*own) : all[0].get();
    for (std::size_t next = 1; next < all.size(); ++next) {
      if (is_shared_row(first) && items_in(first) > quickly_copied) [[unlikely]] {
        // It waits for all the other operands, since they may read its variable for the last time.
        ValueList rest(all.subspan(next));
        this->add_to_shared(find_target(), first, rest.values());
        break;
      }
      all[next].lend([&](View more) LLANG_IN_NODE { Way::add(first, more, *this->source, next); });
    }
    return first;
  }
};

struct Removal : Change {
  [[nodiscard]] LLANG_IN_NODE Value get(const auto& find_target) const {
    Value map = operands[0].get();
    const Value key = operands[1].get();
    without(find_target(), map, [&] {
      if (map.is(Kind::Map)) moment->before_changing(map);
      cursor.at = source->at;
      remove_key(map, key);
    });
    return map;
  }
};

struct Cut : Change {
  [[nodiscard]] LLANG_IN_NODE Value get(const auto& find_target) const {
    Value whole = operands[0].get();
    const Value from = operands[1].get();
    const Value to = operands[2].get();
    without(find_target(), whole, [&] { cut(whole, from, to); });
    return whole;
  }

  // In place only if most of the items stay, since a list that is cut in place keeps its room.
  void cut(Value& whole, const Value& from, const Value& to) const {
    const bool is_section = source->id == tree::builtin_id("section");
    const auto size = static_cast<std::int64_t>(is_plain_row(whole) ? items_in(whole) : 0);
    const auto end = [&](View value, std::int64_t open) -> std::int64_t {
      if (!value.is(Kind::Integer)) return is_section && value.is(Kind::Null) ? open : -1;
      const std::int64_t index = value.integer() < 0 ? value.integer() + size : value.integer();
      return is_section ? std::clamp<std::int64_t>(index, 0, size) : index;
    };
    const std::int64_t first = end(from, 0);
    const std::int64_t last = end(to, size);
    const bool keeps_most = first >= 0 && last > first && last <= size && size > 1 && last - first > size / 2;
    const auto kept_from = static_cast<std::size_t>(first);
    const auto kept_to = static_cast<std::size_t>(last);
    if (keeps_most && whole.object().references > 1) {
      if (moment->wants_window(whole) && moment->releaser->windows.cut(whole, kept_from, kept_to)) return;
      moment->before_changing(whole);
    }
    if (!keeps_most || whole.object().references > 1) {
      cursor.at = source->at;
      whole = (is_section ? builtin_section : builtin_slice)(std::array{whole, from, to});
    } else if (whole.is(Kind::List)) {
      whole.sole_list().items.keep(kept_from, kept_to);
    } else {
      whole.own_text().cells.keep(kept_from, kept_to);
    }
  }
};

#undef LLANG_IN_NODE

bool appends_one(const Expression& source) {
  const Expression& last = source.operands.back();
  return source.kind == Expression::Kind::Chain && source.operands.size() == 2 && last.kind == Expression::Kind::List &&
         last.operands.size() == 1;
}

template <typename Make>
const Node* with_change(const Change& change, Value* own, const Make& make) {
  const Expression& source = *change.source;
  if (source.kind == Expression::Kind::BuiltIn)
    return source.id == tree::builtin_id("remove") ? make(Removal{change}) : make(Cut{change});
  const bool is_join = source.kind == Expression::Kind::Join;
  if (source.operands.size() > 2)
    return is_join ? make(OfMany<Joining>{{change}, own}) : make(OfMany<Adding>{{change}, own});
  if (appends_one(source)) return make(OfTwo<Appending>{{change}});
  return is_join ? make(OfTwo<Joining>{{change}}) : make(OfTwo<Adding>{{change}});
}

bool cannot_see(std::span<const Expression> operands, std::uint32_t variable) {
  bool is_named = false;
  for (const Expression& operand : operands) {
    visit_expressions(operand,
                      [&](const Expression& inner) { is_named |= reads_variable(inner) && inner.id == variable; });
  }
  return !is_named && std::ranges::all_of(operands, tree::can_be_foreseen);
}

}  // namespace

Operands Lowering::operands_of_change(const Expression& source) {
  if (!appends_one(source)) return values(source.operands);
  return arena_.copy<Operand>(std::array{value(source.operands[0]), value(source.operands[1].operands[0])});
}

const Node* Lowering::change(const Expression& source) {
  if (!specialises() || !may_change_operand(source)) return nullptr;
  return with_change({&source, operands_of_change(source), releaser_.moment(&source)}, nullptr, [this](auto change) {
    return make_value(arena_, [change] { return change.get([]() -> Value* { return nullptr; }); });
  });
}

const Node* Lowering::assigned_change(const Expression& source, const Command& command, const Node* next) {
  if (!specialises() || !may_change_operand(source)) return nullptr;
  const Expression& first = source.operands[0];
  const Expression& root = first.level() == tree::Level::Item ? first.operands[0] : first;
  if (root.kind != Expression::Kind::Variable || root.id != command.id) return nullptr;
  Value* const target = slot(command.id);
  const Change lowered{&source, operands_of_change(source), releaser_.moment(&source)};
  if (command.values.size() == 1) {
    const bool is_own =
        &root == &first && !releaser_.is_watched(command.id) && cannot_see(source.operands.subspan(1), command.id);
    return with_change(lowered, is_own ? target : nullptr, [&](auto change) {
      if constexpr (requires { change.grow(*target); }) {
        if (&root == &first) return make_command(arena_, next, [target, change] { change.grow(*target); });
      }
      return make_command(arena_, next, [target, change] { *target = change.get([target] { return target; }); });
    });
  }
  const ItemTarget item{target, values(command.values.first(command.values.size() - 1)), &command,
                        releaser_.moment(&command)};
  return with_change(lowered, nullptr, [&](auto change) {
    return make_command(arena_, next, [item, change] {
      item.assign([&](std::span<const Value> path) {
        return change.get([&] {
          cursor.at = item.command->at;
          return sole_place(*item.root, path);
        });
      });
    });
  });
}

}  // namespace llang::runtime
