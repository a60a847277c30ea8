#include <stdexcept>

#include "runtime/lowering/lowering.hpp"
#include "runtime/nodes/fast_paths.hpp"
#include "runtime/nodes/make_node.hpp"
#include "runtime/values/lists.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/operators.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {
namespace {

using tree::Expression;
using tree::Level;

// A longer chain is folded by a loop, since a node for each link would be as deep as the chain is long.
constexpr std::size_t longest_nested_chain = 16;

bool is_test(const Expression& expression) {
  const Level level = expression.level();
  return level == Level::Or || level == Level::And || level == Level::Not || level == Level::Comparison;
}

template <typename FastPath>
const Node* make_link(Arena& arena, const Operand& left, const Operand& right, const Expression& source) {
  return make_value(arena, [left, right, operation = source.link, at = source.link_at] {
    const Value first = left.get();
    return operate<FastPath>(operation, first, right.get(), at);
  });
}

const Node* link(Arena& arena, const Operand& left, const Operand& right, const Expression& source) {
  switch (source.link) {
    case Operator::Equals: return make_link<fast::Equals>(arena, left, right, source);
    case Operator::Less: return make_link<fast::Less>(arena, left, right, source);
    case Operator::Greater: return make_link<fast::Greater>(arena, left, right, source);
    case Operator::Plus: return make_link<fast::Plus>(arena, left, right, source);
    case Operator::Minus: return make_link<fast::Minus>(arena, left, right, source);
    case Operator::Times: return make_link<fast::Times>(arena, left, right, source);
    case Operator::Divide: return make_link<fast::Divide>(arena, left, right, source);
    case Operator::Remainder: return make_link<fast::Remainder>(arena, left, right, source);
    case Operator::Item: return make_link<fast::Member>(arena, left, right, source);
    case Operator::Paint: return make_link<fast::Paint>(arena, left, right, source);
    case Operator::Or:
    case Operator::And: break;
  }
  throw std::logic_error("\"and\" and \"or\" do not always work out both sides");
}

Value folded(Operands operands, const Expression* source) {
  Value value = operands[0].get();
  for (std::size_t index = 1; index < operands.size(); ++index) {
    const Value next = operands[index].get();
    cursor.at = source[index].link_at;
    if (source[index].link == Operator::Plus) {
      add_into(value, next);
    } else {
      value = apply(source[index].link, value, next);
    }
  }
  return value;
}

// "Or" is settled by the first that is true, "and" by the first that is not.
View settled(Operands operands, bool settling) {
  for (const Operand& operand : operands) {
    if (is_true(operand.get()) == settling) return View::boolean(settling);
  }
  return View::boolean(!settling);
}

Value joined(Operands operands, Position at) {
  Value text = operands[0].get();
  for (const Operand& operand : operands.subspan(1)) {
    const Value more = operand.get();
    cursor.at = at;
    join_into(text, more);
  }
  return text;
}

Value listed(Operands operands, Position at) {
  cursor.at = at;
  Value list = new_list();
  List& made = list.sole_list();
  made.items.reserve(operands.size());
  for (const Operand& operand : operands) {
    Value item = operand.get();
    if (item.is_container() && item.list().nesting >= limits::nesting) [[unlikely]] {
      cursor.at = at;
      append_item(list, std::move(item));
      continue;
    }
    if (item.is_container()) made.nesting = std::max(made.nesting, item.list().nesting + 1);
    made.items.push_back(std::move(item));
  }
  return list;
}

}  // namespace

const Value* Lowering::constant(Value value) { return &constants_.emplace_back(std::move(value)); }

// Null unless it is a variable or a literal.
const Value* Lowering::slot_of(const Expression& expression) {
  switch (expression.kind) {
    case Expression::Kind::Variable: return slot(expression.id);
    case Expression::Kind::Input: return &machine_->input;
    case Expression::Kind::Part: return parts_[expression.id];
    case Expression::Kind::Null: return null_;
    case Expression::Kind::True:
    case Expression::Kind::False: return constant(View::boolean(expression.kind == Expression::Kind::True));
    case Expression::Kind::Negate:
      if (expression.operands[0].kind != Expression::Kind::Number) return nullptr;
      return constant(negate(*slot_of(expression.operands[0])));
    case Expression::Kind::Number:
    case Expression::Kind::Text: break;
    case Expression::Kind::List: return is_hot_ ? literal_list(expression) : nullptr;
    case Expression::Kind::BuiltIn: return expression.id == tree::builtin_id("unset") ? constant({}) : nullptr;
    case Expression::Kind::Submodel:
    case Expression::Kind::Call:
    case Expression::Kind::Join:
    case Expression::Kind::Chain:
    case Expression::Kind::Not:
    case Expression::Kind::Random: return nullptr;
  }
  cursor.at = expression.at;
  const bool is_number = expression.kind == Expression::Kind::Number;
  const Value*& known = (is_number ? numbers_ : texts_)[expression.id];
  const std::string& text = program_->texts[expression.id];
  if (known == nullptr) known = constant(is_number ? parse_number(text) : make_text(text));
  return known;
}

// A list of nothing but literals is made once. Whoever changes it gets a copy, as with any shared list.
const Value* Lowering::literal_list(const Expression& list) {
  if (const auto known = lists_.find(&list); known != lists_.end()) return known->second;
  const Override deeper(depth_, depth_ + 1);
  std::vector<Value> items;
  for (const Expression& item : list.operands) {
    const bool varies = item.kind == Expression::Kind::Variable || item.kind == Expression::Kind::Input;
    const Value* const literal = varies || depth_ >= deepest ? nullptr : slot_of(item);
    if (literal == nullptr) return lists_[&list] = nullptr;
    items.push_back(*literal);
  }
  cursor.at = list.at;
  return lists_[&list] = constant(make_list(items));
}

Operand Lowering::value(const Expression& expression) {
  if (is_hot_ && is_test(expression)) {
    const auto giving = [this](bool truth) { return make_value(arena_, [truth] { return View::boolean(truth); }); };
    return {branch(expression, giving(true), giving(false))};
  }
  const Term* const quick = term(expression);
  const Override heat(is_hot_, is_hot_ && quick == nullptr);
  const Operand general = general_value(expression);
  if (quick == nullptr || general.slot != nullptr) return general;
  const Node* const specialised = specialiser_.make_site({.general = general.node, .term = quick});
  const Term::Offset offset = quick->offset().value_or(Term::Offset{});
  return {specialised, offset.slot, offset.by};
}

Operands Lowering::values(std::span<const Expression> expressions) {
  const std::span<Operand> lowered = arena_.make_array<Operand>(expressions.size());
  for (std::size_t index = 0; index < expressions.size(); ++index) lowered[index] = value(expressions[index]);
  return lowered;
}

const Node* Lowering::node(const Operand& operand) {
  return operand.node != nullptr ? operand.node : make_value(arena_, [slot = operand.slot] { return *slot; });
}

// Its operands may still be specialised.
Operand Lowering::general_value(const Expression& expression) {
  const Override deeper(depth_, depth_ + 1);
  if (const Value* const known = slot_of(expression)) return {.slot = known};
  if (const Node* const in_place = change(expression)) return {in_place};
  using enum Expression::Kind;
  const Position at = expression.at;
  const auto unary = [&](auto work) -> Operand {
    return {make_value(arena_, [operand = value(expression.operands[0]), at, work] {
      const Value given = operand.get();
      cursor.at = at;
      return work(given);
    })};
  };
  switch (expression.kind) {
    case Submodel: return submodel_value(expression);
    case Call: return {call(expression)};
    case BuiltIn: return {builtin_call(expression)};
    case Chain: return {chain(expression)};
    case Join: return {make_value(arena_, [all = values(expression.operands), at] { return joined(all, at); })};
    case List: return {make_value(arena_, [all = values(expression.operands), at] { return listed(all, at); })};
    case Not: return unary([](View given) { return View::boolean(!is_true(given)); });
    case Negate: return unary([](View given) { return negate(given); });
    case Random: return unary([machine = machine_](View bound) { return machine->random(bound); });
    case Number:
    case Text:
    case True:
    case False:
    case Null:
    case Input:
    case Part:
    case Variable: break;
  }
  throw std::logic_error("a literal or a variable has a slot");
}

const Node* Lowering::chain(const Expression& chain) {
  const std::span<const Expression> operands = chain.operands;
  if (const Level level = chain.level(); level == Level::Or || level == Level::And) {
    return make_value(arena_, [tests = values(operands), level] { return settled(tests, level == Level::Or); });
  }
  if (!specialises() || operands.size() > longest_nested_chain || depth_ >= deepest) {
    return make_value(arena_, [all = values(operands), source = operands.data()] { return folded(all, source); });
  }
  const Override deeper(depth_, depth_ + operands.size());
  Operand result = value(operands[0]);
  for (const Expression& operand : operands.subspan(1)) result = {link(arena_, result, value(operand), operand)};
  return result.node;
}

}  // namespace llang::runtime
