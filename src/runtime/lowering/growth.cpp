// Assignments that change a text, a list or a map where it lies, such as `list = list + [x]`.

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

bool is_addition(const Expression& value) {
  const auto is_added = [](const Expression& operand) { return operand.link == Operator::Plus; };
  return value.kind == Expression::Kind::Chain && std::ranges::all_of(value.operands.subspan(1), is_added);
}

bool is_removal(const Expression& value) {
  return value.kind == Expression::Kind::BuiltIn && value.id == tree::builtin_id("remove");
}

bool changes_first_operand(const Expression& value) {
  return value.kind == Expression::Kind::Join || is_addition(value) || is_removal(value);
}

// Whether the value is the variable, or an item of it, with more added or joined, or a key removed.
bool grows(const Expression& value, std::uint32_t variable) {
  if (!changes_first_operand(value)) return false;
  const Expression& first = value.operands[0];
  const Expression& root = first.level() == tree::Level::Item ? first.operands[0] : first;
  return root.kind == Expression::Kind::Variable && root.id == variable;
}

// `target = target + a + b`, or the same joined, for a variable or an item of one. The operands are worked out first,
// and then the target lets go of its text or list, which so grows in place. `target = remove(target, key)` goes the
// same way.
struct Growth {
  Value* root;
  Operands indexes;
  Operands operands;
  const Expression* source;
  Position at;

  void operator()() const {
    if (indexes.empty()) {
      *root = grown({});
    } else {
      ValueList path(indexes);
      Value sum = grown(path.values());
      cursor.at = at;
      assign_item(*root, path.values(), std::move(sum));
    }
  }

  [[nodiscard, gnu::always_inline]] Value grown(std::span<const Value> path) const {
    Value sum = operands[0].get();
    for (std::size_t next = 1; next < operands.size(); ++next) {
      if (source->kind != Expression::Kind::Chain || sum.is(Kind::Text) || sum.is(Kind::List))
        return lengthened(sum.release(), path, next);
      sum = operate<fast::Plus>(Operator::Plus, sum, operands[next].get(), source->operands[next].link_at);
    }
    return sum;
  }

  [[nodiscard]] Result lengthened(Result start, std::span<const Value> path, std::size_t next) const {
    Value sum = start;
    ValueList rest(operands.subspan(next));
    cursor.at = at;
    Value& target = path.empty() ? *root : item_place(*root, path);
    const bool lets_go = target.is_same(sum);
    if (lets_go) target = Value();
    try {
      for (const Value& more : rest.values()) add(sum, more, source->operands[next++]);
    } catch (...) {
      if (lets_go) target = std::move(sum);  // for --vars
      throw;
    }
    return sum.release();
  }

  void add(Value& sum, View more, const Expression& spelling) const {
    if (source->kind == Expression::Kind::Join) return join_into(sum, more);
    if (is_removal(*source)) {
      cursor.at = source->at;
      return remove_key(sum, more);
    }
    cursor.at = spelling.link_at;
    add_into(sum, more);
  }
};

// `variable = variable WITH operand`, the commonest growth. The operand may assign to the variable, whose earlier value
// counts.
template <typename Grow>
const Node* make_growth(Arena& arena, Value* variable, const Operand& operand, const Node* next, Grow grow) {
  return make_command(arena, next, [variable, operand, grow] {
    Value before = *variable;
    const Value more = operand.get();
    *variable = std::move(before);
    grow(*variable, more);
  });
}

bool is_slice_of(const Expression& value, std::uint32_t variable) {
  return value.kind == Expression::Kind::BuiltIn && value.operands.size() == 3 &&
         (value.id == tree::builtin_id("slice") || value.id == tree::builtin_id("section")) &&
         value.operands[0].kind == Expression::Kind::Variable && value.operands[0].id == variable;
}

// False unless most of the items stay: a list that is cut in place keeps its room.
template <typename Items>
bool cut_in_place(Items& items, View from, View to, bool may_be_open) {
  const std::int64_t size = std::ssize(items);
  const auto end = [&](View value, std::int64_t open) -> std::int64_t {
    if (!value.is(Kind::Integer)) return may_be_open && value.is(Kind::Null) ? open : -1;
    return value.integer() < 0 ? value.integer() + size : value.integer();
  };
  const std::int64_t first = end(from, 0);
  const std::int64_t last = end(to, size);
  if (first < 0 || last < first || last > size || last - first <= size / 2) return false;
  items.keep(static_cast<std::size_t>(first), static_cast<std::size_t>(last));
  return true;
}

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
  if (sum.is(Kind::Text) || sum.is(Kind::List)) return add_into(sum, more);
  sum = apply_at(Operator::Plus, sum, more, at);
}

}  // namespace

bool Lowering::changes_in_place(const Expression& value, std::uint32_t variable) {
  return grows(value, variable) || is_slice_of(value, variable) || value.kind == Expression::Kind::Call;
}

const Node* Lowering::change_in_place(const Expression& source, const Command& command, const Node* next) {
  if (!specialises()) return nullptr;
  if (grows(source, command.id)) return growth(source, command, next);
  const bool shortens = command.values.size() == 1 && is_slice_of(source, command.id);
  return shortens ? shortening(source, slot(command.id), next) : nullptr;
}

const Node* Lowering::growth(const Expression& sum, const Command& command, const Node* next) {
  Value* const target = slot(command.id);
  const Expression& more = sum.operands[1];
  const bool is_plain =
      command.values.size() == 1 && sum.operands[0].kind == Expression::Kind::Variable && !is_removal(sum);
  const auto rest = sum.operands.subspan(1);
  const auto could_tell = [&](const Expression& operand) { return touches(operand, command.id); };
  const bool appends_one = rest.size() == 1 && more.kind == Expression::Kind::List;
  if (is_plain && !appends_one && is_hot_ && may_empty_variables() && std::ranges::none_of(rest, could_tell)) {
    // No operand can see the variable, so each is added as it comes.
    if (sum.kind == Expression::Kind::Join) {
      return make_command(arena_, next, [target, operands = values(rest), at = sum.at] {
        for (const Operand& operand : operands) {
          operand.lend([&](View added) __attribute__((always_inline)) {
            cursor.at = at;
            join_in_place(*target, added);
          });
        }
      });
    }
    return make_command(arena_, next, [target, operands = values(rest), source = rest.data()] {
      for (std::size_t index = 0; index < operands.size(); ++index)
        add_in_place(*target, operands[index].get(), source[index].link_at);
    });
  }
  if (!is_plain || rest.size() > 1) {
    const Operands indexes = values(command.values.first(command.values.size() - 1));
    return make_command(arena_, next, Growth{target, indexes, values(sum.operands), &sum, command.at});
  }
  if (sum.kind == Expression::Kind::Join) {
    return make_growth(arena_, target, value(more), next, [at = sum.at](Value& variable, View added) {
      cursor.at = at;
      join_in_place(variable, added);
    });
  }
  if (more.kind == Expression::Kind::List && more.operands.size() == 1) {
    // The list of one item need not be made.
    return make_growth(arena_, target, value(more.operands[0]), next, [source = &more](Value& variable, View item) {
      cursor.at = source->at;
      if (variable.is(Kind::List)) return append_item(variable, item);
      Value list = new_list();
      append_item(list, item);
      cursor.at = source->link_at;
      add_into(variable, list);
    });
  }
  return make_growth(arena_, target, value(more), next,
                     [at = more.link_at](Value& variable, View added) { add_in_place(variable, added, at); });
}

// `list = slice(list, from, to)` or `list = list[from:to]`, which is how an item is taken off a stack or a queue.
const Node* Lowering::shortening(const Expression& slice, Value* variable, const Node* next) {
  return make_command(
      arena_, next,
      [variable, bounds = values(slice.operands.subspan(1)), at = slice.at,
       is_section = slice.id == tree::builtin_id("section")] {
        Value before = *variable;
        const Value from = bounds[0].get();
        const Value to = bounds[1].get();
        *variable = std::move(before);
        if (variable->is_sole(Kind::List) && cut_in_place(variable->sole_list().items, from, to, is_section)) return;
        const bool is_plain_text =
            variable->is_sole(Kind::Text) && variable->text().placements.empty() && !variable->text().is_argument;
        if (is_plain_text && cut_in_place(variable->own_text().cells, from, to, is_section)) return;
        cursor.at = at;
        *variable = (is_section ? builtin_section : builtin_slice)(std::array{*variable, from, to});
      });
}

// A function's parameters end with it, so `return list + [x]` is as good as an assignment to `list`.
const Node* Lowering::returned(const Expression& expression) {
  if (expression.kind == Expression::Kind::Call) return call(expression, parameters_);
  const bool grows_parameter = may_empty_variables() && changes_first_operand(expression) &&
                               expression.operands[0].kind == Expression::Kind::Variable &&
                               std::ranges::count(parameters_, slot(expression.operands[0].id)) != 0;
  if (!grows_parameter) return node(value(expression));
  const Term* const quick = term(expression);
  const Override heat(is_hot_, is_hot_ && quick == nullptr);
  const Growth sum{slot(expression.operands[0].id), {}, values(expression.operands), &expression, expression.at};
  const Node* const general = make_value(arena_, [sum] { return sum.grown({}); });
  return quick != nullptr ? specialiser_.make_site({.general = general, .term = quick}) : general;
}

}  // namespace llang::runtime
