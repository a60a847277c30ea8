// Sums, joins, slices and removals, which change their first operand where it lies if nothing else holds it.

#include <algorithm>

#include "runtime/builtins/builtins.hpp"
#include "runtime/lowering/lowering.hpp"
#include "runtime/nodes/fast_paths.hpp"
#include "runtime/nodes/make_node.hpp"
#include "runtime/nodes/value_list.hpp"
#include "runtime/values/error.hpp"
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
    return sum.is(Kind::List) ? more.is(Kind::List) : more.is_text() && !counts_as_number(more);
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
struct OfTwo : Change {
  [[nodiscard]] LLANG_IN_NODE Value get(const auto& find_target) const {
    Value first = operands[0].get();
    const Value more = operands[1].get();
    const auto grow = [&]() LLANG_IN_NODE { Way::add(first, more, *source, 1); };
    if (!is_shared_row(first)) {
      grow();
      return first;
    }
    without(find_target(), first, [&]() LLANG_IN_NODE {
      const bool is_tentative = first.object().references > 1 && moment->unshare(first, Way::keeps(first, more));
      const std::size_t size = is_tentative ? items_in(first) : 0;
      grow();
      if (is_tentative) moment->settle(first, size);
    });
    return first;
  }
};

template <typename Way>
struct OfMany : Change {
  Value* own;  // the first operand's variable, if it is assigned to and no other operand can see it

  [[nodiscard]] LLANG_IN_NODE Value get(const auto& find_target) const {
    constexpr std::size_t quickly_copied = 32;
    Value first = own != nullptr ? std::move(*own) : operands[0].get();
    for (std::size_t next = 1; next < operands.size(); ++next) {
      if (is_shared_row(first) && items_in(first) > quickly_copied) [[unlikely]] {
        // It waits for all the other operands, since they may read its variable for the last time.
        ValueList rest(operands.subspan(next));
        without(find_target(), first, [&] { add_all(first, rest.values()); });
        break;
      }
      operands[next].lend([&](View more) LLANG_IN_NODE { Way::add(first, more, *source, next); });
    }
    return first;
  }

  [[gnu::noinline]] void add_all(Value& first, std::span<const Value> rest) const {
    moment->before_changing(first);
    std::size_t operand = operands.size() - rest.size();
    for (const Value& more : rest) Way::add(first, more, *source, operand++);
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
    if (keeps_most) moment->before_changing(whole);
    if (!keeps_most || whole.object().references > 1) {
      cursor.at = source->at;
      whole = (is_section ? builtin_section : builtin_slice)(std::array{whole, from, to});
    } else if (whole.is(Kind::List)) {
      whole.sole_list().items.keep(static_cast<std::size_t>(first), static_cast<std::size_t>(last));
    } else {
      whole.own_text().cells.keep(static_cast<std::size_t>(first), static_cast<std::size_t>(last));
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
    return is_join ? make(OfMany<Joining>{change, own}) : make(OfMany<Adding>{change, own});
  if (appends_one(source)) return make(OfTwo<Appending>{change});
  return is_join ? make(OfTwo<Joining>{change}) : make(OfTwo<Adding>{change});
}

bool cannot_see(std::span<const Expression> operands, std::uint32_t variable) {
  bool is_named = false;
  for (const Expression& operand : operands) {
    visit_expressions(operand,
                      [&](const Expression& inner) { is_named |= reads_variable(inner) && inner.id == variable; });
  }
  return !is_named && std::ranges::all_of(operands, tree::can_be_foreseen);
}

// A list or a map whose operand at `late` is worked out last. They have no effects, so only an error could tell.
Value with_late_operand(const Expression& source, Operands operands, std::size_t late) {
  Array<Value, 4> row;
  for (std::size_t index = 0; index < operands.size(); ++index) {
    try {
      row.push_back(index == late ? Value() : operands[index].get());
    } catch (const RuntimeError&) {
      const Position at = cursor.at;
      if (index > late) row[late] = operands[late].get();  // an error of its own comes first
      cursor.at = at;
      throw;
    }
  }
  row[late] = operands[late].get();
  cursor.at = source.at;
  return source.kind == Expression::Kind::List ? make_list(row) : builtin_dict(row);
}

}  // namespace

Operands Lowering::operands_of_change(const Expression& source) {
  if (!appends_one(source)) return values(source.operands);
  return arena_.copy<Operand>(std::array{value(source.operands[0]), value(source.operands[1].operands[0])});
}

const Node* Lowering::change(const Expression& source) {
  if (!specialises()) return nullptr;
  if (const std::optional<std::size_t> late = tree::late_operand(source)) {
    return make_value(arena_, [source = &source, operands = values(source.operands), late = *late] {
      return with_late_operand(*source, operands, late);
    });
  }
  if (!may_change_operand(source)) return nullptr;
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
