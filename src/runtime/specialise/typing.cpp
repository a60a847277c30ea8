#include "runtime/specialise/typing.hpp"

#include "runtime/nodes/fast_paths.hpp"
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

bool is_nothing(View value) { return value.is(Kind::Null) || (value.is(Kind::List) && value.list().items.empty()); }

// As in `i == args`.
bool is_limit(const Term& count, const Term& limit) {
  return usual_kind(count) == Kind::Integer && usual_kind(limit) == Kind::Text &&
         (limit.form != Term::Form::Constant || limit.slot->text().cached_integer != Text::unknown);
}

}  // namespace

const Term* Typing::view(const Term& term) {
  using enum Term::Form;
  if (is_real_operation(term)) return make(FromReal, real_operation(term));
  switch (term.form) {
    case Inlined: return view(through_calls(term));
    case Let:
    case Holds:
    case Choice: return make(term.form, view(*term.left), view(*term.right), view(*term.third));
    case Pack:
      return make(Pack, view(*term.left), view(*term.right), term.third != nullptr ? view(*term.third) : nullptr);
    case Captured: return item_at(Layout::Bound, *term.left, term.right);
    case Item: return item(term);
    case Equals: return equality(term);
    case Less: return less(*term.left, *term.right);
    case Greater: return less(*term.right, *term.left);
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
    case Dot:
    case Unpack: return make(term.form, view(*term.left), view(*term.right));
    case Code:
      if (term.left->form == Constant && usual_kind(term) == Kind::Integer)
        return constant(View::integer(term.left->slot->cell().code));
      [[fallthrough]];
    case Truth:
    case Given:
    case Norm:
    case Length: return make(term.form, view(*term.left));
    case Variable:
    case Constant:
    case Held:
    case SquareRoot:
    case Sine:
    case Cosine:
    case AnyEquals:
    case SameWord:
    case IsEmpty:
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
  // A tree's records end in null, which may be all that the latest samples met.
  if (term.samples.layout >= Layout::FirstRecord && (container == Kind::Map || container == Kind::Null))
    return item_at(term.samples.layout, *term.left, constant(View::integer(term.samples.entry)));
  if (container == Kind::Map) return make(Form::Lookup, view(*term.left), view(*term.right));
  const Form from_start = container == Kind::Text ? Form::CellOf : Form::Item;
  return make(term.right->samples.was_negative ? Form::AnyItem : from_start, view(*term.left), number(*term.right));
}

const Term* Typing::item_at(Layout layout, const Term& container, const Term* index) {
  const Term* const left = view(container);
  return &terms_.emplace_back(Term{.form = Form::Item, .left = left, .right = index, .layout = layout});
}

const Term* Typing::less(const Term& left, const Term& right) {
  if (!is_usually_real(&left) && !is_usually_real(&right)) return make(Form::Less, number(left), number(right));
  return make(Form::Less, as_double(left, true), as_double(right, true));
}

// Unlike arithmetic, "==" takes neither null nor true for a number.
const Term* Typing::equality(const Term& term) {
  const auto was_number = [](const Term* side) {
    return usual_kind(*side) <= Kind::Real && !was_ever(*side, Kind::Null) && !was_ever(*side, Kind::Boolean);
  };
  if (!was_number(term.left) || !was_number(term.right)) {
    const bool is_turned =
        !is_limit(*term.left, *term.right) && (term.left->form == Form::Constant || is_limit(*term.right, *term.left));
    const Term& left = is_turned ? *term.right : *term.left;
    const Term& right = is_turned ? *term.left : *term.right;
    if (right.form == Form::Constant && is_nothing(*right.slot)) return make(Form::IsEmpty, view(left));
    if (is_limit(left, right)) return make(Form::Equals, view(left), make(Form::CachedInteger, view(right)));
    const bool is_word = right.form == Form::Constant && fast::SameWord::is_word(*right.slot);
    return make(is_word ? Form::SameWord : Form::AnyEquals, view(left), view(right));
  }
  if (has_real_operand(term)) return make(Form::Equals, as_double(*term.left, true), as_double(*term.right, true));
  return make(Form::Equals, view(*term.left), view(*term.right));
}

const Term* Typing::as_double(const Term& term, bool may_be_integer) {
  const Term& inner = through_calls(term);
  if (is_real_operation(inner)) return real_operation(inner);
  if (!may_be_integer) return make(Form::AsReal, view(inner));
  if (const auto integer = inner.small_integer()) return make(Form::AsReal, constant(View::real(*integer)));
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
  is_too_early_ |= !term.right->slot->is_function();
  return through_calls(*term.left);
}

const Term* Typing::constant(View value) {
  return &terms_.emplace_back(Term{Form::Constant, &constants_->emplace_back(value)});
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
