#include "runtime/specialise/sampling.hpp"

#include <algorithm>

#include "runtime/nodes/fast_paths.hpp"

namespace llang::runtime {
namespace {

template <typename FastPath>
View by_way_of_double(View number) {
  return number.kind() <= Kind::Real ? fast::FromReal::of(FastPath::of(fast::plain_real(number))) : fast::missed();
}

View work_out(const Term& term, View left, View right, View third) {
  using enum Term::Form;
  const View first = fast::Counted::of(left);
  const View second = fast::Counted::of(right);
  switch (term.form) {
    case Variable:
    case Constant: return *term.slot;
    case Inlined: return right.is(Kind::Function) ? left : fast::missed();
    case Choice: return fast::is_missed(left) ? left : left.integer() != 0 ? right : third;
    case Truth:
      return term.left->slot != nullptr && left.is(Kind::Unset) ? View::boolean(false) : fast::Truth::of(left);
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
  return fast::missed();
}

}  // namespace

View take_sample(const Term& term) {
  const auto of = [](const Term* operand) { return operand != nullptr ? take_sample(*operand) : View(); };
  const View result = work_out(term, of(term.left), of(term.right), of(term.third));
  ++term.samples.by_kind[static_cast<std::size_t>(result.kind())];
  term.samples.was_negative |= result.is(Kind::Integer) && result.integer() < 0;
  return result;
}

void forget_samples(const Term& term) {
  term.samples = {};
  for (const Term* const operand : term.operands()) {
    if (operand != nullptr) forget_samples(*operand);
  }
}

bool was_ever(const Term& term, Kind kind) { return term.samples.by_kind[static_cast<std::size_t>(kind)] != 0; }

Kind usual_kind(const Term& term) {
  return static_cast<Kind>(std::ranges::max_element(term.samples.by_kind) - term.samples.by_kind.begin());
}

}  // namespace llang::runtime
