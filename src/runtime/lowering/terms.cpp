// Finds the expressions that specialised nodes can take.

#include "runtime/lowering/lowering.hpp"
#include "tree/builtins.hpp"

namespace llang::runtime {
namespace {

using Form = Term::Form;
using tree::builtin_id;
using tree::Expression;

// A larger expression is specialised piece by piece. This bounds both the looking and the depth of the nodes.
constexpr std::size_t largest_term = 96;

Form form_of(Operator operation) {
  switch (operation) {
    case Operator::Or:
    case Operator::And: return Form::Choice;
    case Operator::Equals: return Form::Equals;
    case Operator::Less: return Form::Less;
    case Operator::Greater: return Form::Greater;
    case Operator::Plus: return Form::Plus;
    case Operator::Minus: return Form::Minus;
    case Operator::Times: return Form::Times;
    case Operator::Divide: return Form::Divide;
    case Operator::Remainder: return Form::Remainder;
    case Operator::Paint: return Form::Paint;
    case Operator::Item: break;
  }
  return Form::Item;
}

// `[x, y]` or `[x, y, z]`
bool may_be_point(const Expression& key) {
  return key.kind == Expression::Kind::List && (key.operands.size() == 2 || key.operands.size() == 3);
}

}  // namespace

std::optional<Form> Lowering::form_of_builtin(const Expression& call) {
  struct Row {
    std::uint32_t id;
    std::size_t arguments;
    Form form;
  };
  static constexpr auto rows = std::to_array<Row>({
      {builtin_id("min"), 2, Form::Least},       {builtin_id("max"), 2, Form::Greatest},
      {builtin_id("bitand"), 2, Form::BitAnd},   {builtin_id("bitor"), 2, Form::BitOr},
      {builtin_id("bitxor"), 2, Form::BitXor},   {builtin_id("shift"), 2, Form::Shift},
      {builtin_id("pow"), 2, Form::Power},       {builtin_id("has"), 2, Form::Has},
      {builtin_id("unpack"), 2, Form::Unpack},   {builtin_id("dot"), 2, Form::Dot},
      {builtin_id("norm"), 1, Form::Norm},       {builtin_id("given"), 1, Form::Given},
      {builtin_id("len"), 1, Form::Length},      {builtin_id("abs"), 1, Form::Absolute},
      {builtin_id("sqrt"), 1, Form::SquareRoot}, {builtin_id("sin"), 1, Form::Sine},
      {builtin_id("cos"), 1, Form::Cosine},      {builtin_id("floor"), 1, Form::Floor},
      {builtin_id("round"), 1, Form::Round},     {builtin_id("code"), 1, Form::Code},
      {builtin_id("char"), 1, Form::Character},
  });
  for (const Row& row : rows) {
    const bool folds = (row.form == Form::Least || row.form == Form::Greatest) && call.operands.size() > 2;
    if (row.id == call.id && (row.arguments == call.operands.size() || folds)) return row.form;
  }
  return std::nullopt;
}

const Term* Lowering::term(const Expression& expression) {
  TermScope scope{.room = largest_term};
  return is_hot_ ? term_within(expression, scope) : nullptr;
}

const Term* Lowering::index_term(const Expression& index) {
  TermScope scope{.room = largest_term};
  return is_hot_ ? index_within(index, scope) : nullptr;
}

// Only a map has a use for a list here, and needs no more than its fingerprint.
const Term* Lowering::index_within(const Expression& index, TermScope& scope) {
  if (!may_be_point(index)) return term_within(index, scope);
  std::array<const Term*, 3> items{};
  for (std::size_t at = 0; at < index.operands.size(); ++at) {
    items[at] = term_within(index.operands[at], scope);
    if (items[at] == nullptr) return nullptr;
  }
  return kept({Form::Pack, nullptr, items[0], items[1], items[2]});
}

const Term* Lowering::term_within(const Expression& expression, TermScope& scope) {
  using enum Expression::Kind;
  if (scope.room == 0) return nullptr;
  --scope.room;
  if (const Term* const bound = expression.kind == Variable ? scope.find(expression.id) : nullptr) return bound;
  if (const Value* const value = slot_of(expression)) {
    const bool varies = expression.kind == Variable || expression.kind == Input;
    return &terms_.emplace_back(Term{varies ? Form::Variable : Form::Constant, value});
  }
  const auto operand = [&](std::size_t index) { return term_within(expression.operands[index], scope); };
  switch (expression.kind) {
    case Submodel: return is_observed() ? nullptr : inlined_submodel(expression.id, {}, scope);
    case Call: return is_observed() ? nullptr : inlined_call(expression, scope);
    case Negate: return applied(Form::Negate, operand(0));
    case Not: return choice(operand(0), constant_term(View::boolean(false)), constant_term(View::boolean(true)));
    case Chain: {
      const Term* result = operand(0);
      for (std::size_t index = 1; index < expression.operands.size() && result != nullptr; ++index) {
        const Expression& next = expression.operands[index];
        if (next.link == Operator::Plus && machine_->text_sums.target_at(next.link_at) != TextSums::Target::None) {
          terms_.push_back(*result);
          terms_.back().must_be_number = true;
          result = &terms_.back();
        }
        result = linked(next.link, result, next.link == Operator::Item ? index_within(next, scope) : operand(index));
      }
      return result;
    }
    case BuiltIn: {
      const std::optional<Form> form = form_of_builtin(expression);
      if (!form) return nullptr;
      const Term* result = operand(0);
      if (*form == Form::Given) return given(result);
      if (*form == Form::Has) return combined(*form, result, index_within(expression.operands[1], scope));
      for (std::size_t index = 1; index < expression.operands.size() && result != nullptr; ++index) {
        result = combined(*form, result, operand(index));
      }
      return expression.operands.size() == 1 ? applied(*form, result) : result;
    }
    case Number:
    case Text:
    case True:
    case False:
    case Null:
    case Input:
    case Part:
    case Variable:
    case Join:
    case List:
    case Random: break;
  }
  return nullptr;
}

const Term* Lowering::linked(Operator link, const Term* left, const Term* right) {
  const Form form = form_of(link);
  if (form != Form::Choice) return combined(form, left, right);
  const Term* const settled = constant_term(View::boolean(link == Operator::Or));
  return link == Operator::Or ? choice(left, settled, as_condition(right)) : choice(left, as_condition(right), settled);
}

// What a Let holds is never unset.
const Term* Lowering::given(const Term* term) {
  if (term == nullptr || term->slot == nullptr) return nullptr;
  if (term->form == Form::Variable) return applied(Form::Given, term);
  return constant_term(View::boolean(term->form == Form::Held || !term->slot->is(Kind::Unset)));
}

const Term* Lowering::as_condition(const Term* term) {
  if (term == nullptr) return nullptr;
  const bool is_boolean = (term->form >= Form::Truth && term->form <= Form::Has) || term->constant_truth();
  return is_boolean ? term : applied(Form::Truth, term);
}

const Term* Lowering::choice(const Term* condition, const Term* then, const Term* otherwise) {
  condition = as_condition(condition);
  if (condition == nullptr || then == nullptr || otherwise == nullptr) return nullptr;
  if (const std::optional<bool> truth = condition->constant_truth()) return *truth ? then : otherwise;
  return kept({Form::Choice, nullptr, condition, then, otherwise});
}

const Term* Lowering::applied(Form form, const Term* operand) {
  return operand != nullptr ? kept({form, nullptr, operand}) : nullptr;
}

// Fast paths add only numbers, so they may turn `1 + a` round, and `a - 1` into a sum. That needs fewer shapes.
const Term* Lowering::combined(Form form, const Term* left, const Term* right) {
  if (left == nullptr || right == nullptr) return nullptr;
  if (form == Form::Plus && left->small_integer()) std::swap(left, right);
  if (const std::int32_t taken = right->small_integer().value_or(0); form == Form::Minus && taken != 0) {
    form = Form::Plus;
    right = constant_term(View::integer(-taken));
  }
  return kept({form, nullptr, left, right});
}

const Term* Lowering::constant_term(View value) { return kept({Form::Constant, constant(value)}); }

// An inlined function may use an argument many times, so a term can be larger than what was looked at.
const Term* Lowering::kept(Term term) {
  for (const Term* const operand : term.operands()) {
    if (operand != nullptr) term.size += operand->size;
  }
  return term.size <= largest_term ? &terms_.emplace_back(term) : nullptr;
}

}  // namespace llang::runtime
