#include "runtime/specialise/sampling.hpp"

#include <algorithm>

#include "runtime/nodes/fast_paths.hpp"

namespace llang::runtime {
namespace {

template <typename FastPath>
View by_way_of_double(View number) {
  return number.kind() <= Kind::Real ? fast::FromReal::of(FastPath::of(fast::plain_real(number))) : fast::missed();
}

void note_layout(const Term& item, View map) {
  Term::Samples& samples = item.samples;
  const View key = *item.right->slot;
  const Fingerprint fingerprint = fast::plain_fingerprint(key);
  const Layout layout = map.list().layout;
  const Value* const found =
      fingerprint && layout >= Layout::FirstRecord ? as_map(map).find(key, fingerprint) : nullptr;
  const bool is_as_before = found != nullptr && (samples.layout == Layout::Sequence || samples.layout == layout);
  samples.layout = is_as_before ? layout : Layout::OwnKeys;
  if (is_as_before) samples.entry = static_cast<std::uint16_t>(found - map.list().items.data());
}

View sample_of(const Term& term) {
  using enum Term::Form;
  if (term.slot != nullptr) return *term.slot;
  const auto of = [](const Term* operand) { return operand != nullptr ? take_sample(*operand) : View(); };
  const View left = of(term.left);
  if (term.form == Let) term.third->scratch().borrow(left);
  const View right = of(term.right);
  const View third = of(term.third);
  if (term.form == Let) return fast::is_missed(left) ? left : right;
  if (term.form == Inlined) return right.is_function() ? left : fast::missed();
  if (term.form == Choice) return fast::is_missed(left) ? left : left.integer() != 0 ? right : third;
  if (term.form == Holds) return fast::Holds::of(left, right, third.integer());
  if (term.form == Pack) return term.third != nullptr ? packed_point(left, right, third) : packed_point(left, right);
  if (term.form == Truth && term.left->slot != nullptr && left.is(Kind::Unset)) return View::boolean(false);
  if (term.form == Item && left.is(Kind::Map) && term.right->form == Constant) note_layout(term, left);
  return work_out(term.form, left, right);
}

}  // namespace

View work_out(Term::Form form, View left, View right) {
  using enum Term::Form;
  const View first = fast::Counted::of(left);
  const View second = fast::Counted::of(right);
  switch (form) {
    case Captured: return fast::Item::of(left, right, Layout::Bound);
    case Truth: return fast::Truth::of(left);
    case Given: return fast::Given::of(left);
    case Equals: return fast::Equals::of(left, right);
    case Less: return fast::Less::of(first, second);
    case Greater: return fast::Greater::of(first, second);
    case Plus: return fast::Plus::of(first, second);
    case Minus: return fast::Minus::of(first, second);
    case Times: return fast::Times::of(first, second);
    case Divide: return fast::Divide::of(first, second);
    case Remainder: return fast::Remainder::of(first, second);
    case Power: return fast::OfNumbers<fast::Power, fast::Power>::of(first, second);
    case Item: return left.is(Kind::Map) ? fast::Lookup::of(left, right) : fast::AnyItem::of(left, second);
    case Paint: return fast::Paint::of(left, right);
    case Least: return fast::Extreme<fast::Less>::of(first, second);
    case Greatest: return fast::Extreme<fast::Greater>::of(first, second);
    case BitAnd: return fast::Bitwise<std::bit_and<>>::of(first, second);
    case BitOr: return fast::Bitwise<std::bit_or<>>::of(first, second);
    case BitXor: return fast::Bitwise<std::bit_xor<>>::of(first, second);
    case Shift: return fast::Shift::of(first, second);
    case Has: return fast::Has::of(left, right);
    case Unpack: return fast::Unpack::of(left, right);
    case Dot: return fast::Dot::of(left, right);
    case Norm: return fast::Norm::of(left);
    case Length: return fast::Length::of(left);
    case Negate: return fast::Negate::of(first);
    case Absolute: return fast::Absolute::of(first);
    case SquareRoot: return by_way_of_double<fast::SquareRoot>(first);
    case Sine: return by_way_of_double<fast::Sine<0>>(first);
    case Cosine: return by_way_of_double<fast::Sine<1>>(first);
    case Floor: return fast::Whole<false>::of(first);
    case Round: return fast::Whole<true>::of(first);
    case Code: return fast::Code::of(left);
    case Character: return fast::Character::of(first);
    case Variable:
    case Constant:
    case Held:
    case Let:
    case Holds:
    case Pack:
    case Inlined:
    case Choice:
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
  return fast::missed();
}

View take_sample(const Term& term) {
  const View result = sample_of(term);
  ++term.samples.by_kind[static_cast<std::size_t>(result.kind())];
  term.samples.was_negative |= result.is(Kind::Integer) && result.integer() < 0;
  return result;
}

void forget_samples(const Term& term) {
  term.samples.by_kind = {};
  term.samples.was_negative = false;
  for (const Term* const operand : term.operands()) {
    if (operand != nullptr) forget_samples(*operand);
  }
}

bool was_ever(const Term& term, Kind kind) { return term.samples.by_kind[static_cast<std::size_t>(kind)] != 0; }

Kind usual_kind(const Term& term) {
  return static_cast<Kind>(std::ranges::max_element(term.samples.by_kind) - term.samples.by_kind.begin());
}

}  // namespace llang::runtime
