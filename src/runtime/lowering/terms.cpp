// Finds the expressions that specialised nodes can take.

#include <set>

#include "runtime/lowering/argument_variables.hpp"
#include "runtime/lowering/lowering.hpp"
#include "runtime/lowering/make_node.hpp"
#include "runtime/specialise/fast_paths.hpp"
#include "syntax/builtins.hpp"

namespace llang::runtime {
namespace {

using Form = Term::Form;
using syntax::builtin_id;
using syntax::Expression;

// A larger expression is specialised piece by piece. This bounds both the looking and the depth of the nodes.
constexpr std::size_t largest_term = 64;

std::optional<Form> form_of(Operator operation) {
  switch (operation) {
    case Operator::Plus: return Form::Plus;
    case Operator::Minus: return Form::Minus;
    case Operator::Times: return Form::Times;
    case Operator::Divide: return Form::Divide;
    case Operator::Remainder: return Form::Remainder;
    case Operator::Item: return Form::Item;
    case Operator::Or:
    case Operator::And:
    case Operator::Equals:
    case Operator::Less:
    case Operator::Greater:
    case Operator::Paint: break;
  }
  return std::nullopt;
}

// Of an operator with one operand, or of a built-in.
std::optional<Form> form_of(const Expression& call) {
  if (call.kind == Expression::Kind::Negate) return Form::Negate;
  if (call.kind != Expression::Kind::BuiltIn) return std::nullopt;
  switch (call.id) {
    case builtin_id("min"): return call.operands.size() > 1 ? std::optional(Form::Least) : std::nullopt;
    case builtin_id("max"): return call.operands.size() > 1 ? std::optional(Form::Greatest) : std::nullopt;
    case builtin_id("bitand"): return Form::BitAnd;
    case builtin_id("bitor"): return Form::BitOr;
    case builtin_id("bitxor"): return Form::BitXor;
    case builtin_id("shift"): return Form::Shift;
    case builtin_id("pow"): return Form::Power;
    case builtin_id("len"): return Form::Length;
    case builtin_id("abs"): return Form::Absolute;
    case builtin_id("sqrt"): return Form::SquareRoot;
    case builtin_id("floor"): return Form::Floor;
    case builtin_id("round"): return call.operands.size() == 1 ? std::optional(Form::Round) : std::nullopt;
    case builtin_id("code"): return Form::Code;
    case builtin_id("char"): return Form::Character;
    default: return std::nullopt;
  }
}

void add_originals(const Term* term, std::set<const Value*>& variables) {
  if (term == nullptr) return;
  if (term->original != nullptr) variables.insert(term->original);
  add_originals(term->left, variables);
  add_originals(term->right, variables);
}

}  // namespace

const Term* Lowering::term(const Expression& expression) {
  std::size_t room = largest_term;
  return is_hot_ ? term_within(expression, room) : nullptr;
}

const Term* Lowering::condition_term(const Expression& expression) {
  if (expression.level() != syntax::Level::Comparison) return term(expression);
  const Operator link = expression.operands[1].link;
  const Form form = link == Operator::Equals ? Form::Equals : link == Operator::Less ? Form::Less : Form::Greater;
  return combined(form, term(expression.operands[0]), term(expression.operands[1]));
}

const Term* Lowering::term_within(const Expression& expression, std::size_t& room) {
  if (room == 0) return nullptr;
  --room;
  if (const Value* const value = slot_of(expression)) {
    const bool varies = expression.kind == Expression::Kind::Variable || expression.kind == Expression::Kind::Input;
    const bool may_be_argument = expression.kind == Expression::Kind::Variable && !machine_->options.arguments.empty();
    if (may_be_argument && argument_variables_.empty()) argument_variables_ = argument_variables(*program_);
    return &terms_.emplace_back(Term{.form = varies ? Form::Variable : Form::Constant,
                                     .slot = value,
                                     .is_argument = may_be_argument && argument_variables_[expression.id]});
  }
  if (expression.kind == Expression::Kind::Submodel) {
    const Expression* const row = is_observed() ? nullptr : bracketed_row(program_->submodels[expression.id]);
    return row != nullptr ? term_within(*row, room) : nullptr;
  }
  const bool is_chain = expression.kind == Expression::Kind::Chain;
  const std::optional<Form> first_form = is_chain ? form_of(expression.operands[1].link) : form_of(expression);
  const Term* result = first_form ? term_within(expression.operands[0], room) : nullptr;
  if (!first_form || result == nullptr) return nullptr;
  if (expression.operands.size() == 1) {
    const bool wants_text = first_form == Form::Length || first_form == Form::Code;
    return &terms_.emplace_back(Term{*first_form, nullptr, wants_text ? result : as_count(result)});
  }
  for (const Expression& operand : expression.operands.subspan(1)) {
    const Form form = is_chain ? form_of(operand.link).value_or(*first_form) : *first_form;
    result = combined(form, result, term_within(operand, room));
    if (result == nullptr) break;
  }
  return result;
}

// For an operand that is wanted as a number. A text would miss every fast path, so an argument has a stand-in.
const Term* Lowering::as_count(const Term* term) {
  if (!term->is_argument) return term;
  return &terms_.emplace_back(Term{.slot = &stand_ins_[term->slot], .original = term->slot});
}

// Puts the nodes that bring the terms' stand-ins up to date before theirs.
const Node* Lowering::with_stand_ins(std::initializer_list<const Term*> terms, const Node* node) {
  std::set<const Value*> variables;
  for (const Term* const term : terms) add_originals(term, variables);
  for (const Value* const variable : variables) {
    node = make_command(arena_, node, [variable, stand_in = &stand_ins_[variable]] {
      const View number = fast::CachedInteger::of(*variable);
      *stand_in = number.is_object() ? View() : number;  // no fast path takes unset as a number
    });
  }
  return node;
}

// Short cuts add only numbers, so they may turn `1 + a` round, and `a - 1` into a sum. That needs fewer shapes.
const Term* Lowering::combined(Form form, const Term* left, const Term* right) {
  if (left == nullptr || right == nullptr) return nullptr;
  if (form != Form::Item) left = as_count(left);
  // A comparison sees to its own right side.
  if (form < Form::Equals) right = as_count(right);
  if (form == Form::Plus && left->small()) std::swap(left, right);
  if (const std::int32_t small = right->small().value_or(0); form == Form::Minus && small != 0) {
    form = Form::Plus;
    right = &terms_.emplace_back(Term{Form::Constant, constant(View::integer(-small))});
  }
  return &terms_.emplace_back(Term{form, nullptr, left, right});
}

}  // namespace llang::runtime
