#include "runtime/specialise/typing.hpp"

#include "runtime/specialise/sampling.hpp"

namespace llang::runtime {
namespace {

using Form = Term::Form;

bool is_usually_real(const Term* term) { return term != nullptr && usual_kind(*term) == Kind::Real; }
bool has_real_operand(const Term& term) { return is_usually_real(term.left) || is_usually_real(term.right); }

bool is_real_operation(const Term& term) {
  const bool keeps_reals =
      (term.form >= Form::Plus && term.form <= Form::Power) || term.form == Form::Negate || term.form == Form::Absolute;
  return (keeps_reals && has_real_operand(term)) || (term.form >= Form::SquareRoot && term.form <= Form::Cosine);
}

}  // namespace

const Term* Typing::view(const Term& term) {
  using enum Term::Form;
  if (is_real_operation(term)) return make(FromReal, real_operation(term));
  switch (term.form) {
    case Inlined: return view(through_calls(term));
    case Choice: return make(Choice, view(*term.left), view(*term.right), view(*term.third));
    case Item: return item(term);
    case Equals: return equality(term);
    case Less:
    case Greater:
      if (has_real_operand(term)) return make(term.form, as_double(*term.left, true), as_double(*term.right, true));
      [[fallthrough]];
    case Plus:
    case Minus:
    case Times:
    case Divide:
    case Remainder:
    case Power:
    case Least:
    case Greatest:
    case BitAnd:
    case BitOr:
    case BitXor:
    case Shift: return make(term.form, number(*term.left), number(*term.right));
    case Negate:
    case Absolute:
    case Floor:
    case Round:
    case Character: return make(term.form, number(*term.left));
    case Paint:
    case Has:
    case Unpack: return make(term.form, view(*term.left), view(*term.right));
    case Code:
      if (term.left->form == Constant && usual_kind(term) == Kind::Integer) {
        return &terms_.emplace_back(
            Term{Constant, &constants_->emplace_back(View::integer(term.left->slot->cell().code))});
      }
      [[fallthrough]];
    case Truth:
    case Length: return make(term.form, view(*term.left));
    case Variable:
    case Constant:
    case SquareRoot:
    case Sine:
    case Cosine:
    case AnyEquals:
    case AnyItem:
    case CellOf:
    case Lookup:
    case CachedInteger:
    case Counted:
    case AsReal:
    case ToReal:
    case FromReal: break;
  }
  return &term;
}

// For an operand that is wanted as a number.
const Term* Typing::number(const Term& term) {
  if (term.must_be_number) return view(term);
  if (was_ever(term, Kind::Boolean) || was_ever(term, Kind::Null)) return make(Form::Counted, view(term));
  return was_ever(term, Kind::Text) || was_ever(term, Kind::Cell) ? make(Form::CachedInteger, view(term)) : view(term);
}

const Term* Typing::item(const Term& term) {
  const Kind container = usual_kind(*term.left);
  if (container == Kind::Map) return make(Form::Lookup, view(*term.left), view(*term.right));
  const Form from_start = container == Kind::Text ? Form::CellOf : Form::Item;
  return make(term.right->samples.was_negative ? Form::AnyItem : from_start, view(*term.left), number(*term.right));
}

// Unlike arithmetic, "==" takes neither null nor true for a number.
const Term* Typing::equality(const Term& term) {
  const auto was_number = [](const Term* side) {
    return usual_kind(*side) <= Kind::Real && !was_ever(*side, Kind::Null) && !was_ever(*side, Kind::Boolean);
  };
  if (!was_number(term.left) || !was_number(term.right)) {
    const bool is_bound = usual_kind(*term.left) == Kind::Integer && usual_kind(*term.right) == Kind::Text;
    if (!is_bound) return make(Form::AnyEquals, view(*term.left), view(*term.right));
    return make(Form::Equals, view(*term.left), make(Form::CachedInteger, view(*term.right)));
  }
  if (has_real_operand(term)) return make(Form::Equals, as_double(*term.left, true), as_double(*term.right, true));
  return make(Form::Equals, view(*term.left), view(*term.right));
}

const Term* Typing::as_double(const Term& term, bool may_be_integer) {
  const Term& inner = through_calls(term);
  if (is_real_operation(inner)) return real_operation(inner);
  if (!may_be_integer) return make(Form::AsReal, view(inner));
  if (const auto integer = inner.small_integer()) {
    return make(Form::AsReal,
                &terms_.emplace_back(Term{Form::Constant, &constants_->emplace_back(View::real(*integer))}));
  }
  return make(Form::ToReal, number(inner));
}

const Term* Typing::real_operation(const Term& term) {
  if (term.right == nullptr) {
    return make(term.form, as_double(*term.left, term.form != Form::Negate && term.form != Form::Absolute));
  }
  // The right one insists, if it can, since a total on the left often starts as the integer 0.
  const bool is_left_sure = is_real_operation(*term.left) || term.left->form == Form::Constant;
  const bool right_insists = is_usually_real(term.right) && !(is_left_sure && is_usually_real(term.left));
  return make(term.form, as_double(*term.left, right_insists), as_double(*term.right, !right_insists));
}

// A function is inlined only if nothing else is assigned to its variable, so once defined it needs no more tests.
const Term& Typing::through_calls(const Term& term) {
  if (term.form != Form::Inlined) return term;
  is_too_early_ |= !term.right->slot->is(Kind::Function);
  return through_calls(*term.left);
}

const Term* Typing::make(Form form, const Term* left, const Term* right, const Term* third) {
  const bool converts = form == Form::AsReal || form == Form::ToReal;
  const bool gives_view = form == Form::FromReal || (form >= Form::Equals && form <= Form::Greater);
  return &terms_.emplace_back(Term{.form = form,
                                   .left = left,
                                   .right = right,
                                   .third = third,
                                   .is_double = converts || (left->is_double && !gives_view)});
}

}  // namespace llang::runtime
