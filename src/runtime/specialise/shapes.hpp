#pragma once

#include <array>
#include <bit>

#include "runtime/nodes/fast_paths.hpp"
#include "runtime/specialise/specialiser.hpp"

// Shapes are the pieces that specialised nodes are made of. Each says which typed terms it fits, and reads itself from
// one. Its try_value() is inlined into the node's own code, so that a variable, a constant or a few more operators cost
// no call. `a[i] * (x + y)` has the shape Binary<Times, Element, Nested>, where only the sum is a node of its own.
namespace llang::runtime::shapes {

using Form = Term::Form;

// A variable, or a constant.
struct Slot {
  static constexpr bool calls = false;
  static bool fits(const Term& term) { return term.slot != nullptr; }
  Slot(Specialiser& /*specialiser*/, const Term& term) : value(term.slot) {}
  [[nodiscard, gnu::always_inline]] View try_value() const { return *value; }

  const Value* value;
};

struct Small {
  static constexpr bool calls = false;
  static bool fits(const Term& term) { return term.small_integer().has_value(); }
  Small(Specialiser& /*specialiser*/, const Term& term) : value(term.slot->integer()) {}
  [[nodiscard, gnu::always_inline]] View try_value() const { return View::integer(value); }

  std::int64_t value;
};

struct PowerOfTwo : Small {
  static bool fits(const Term& term) {
    const std::int32_t number = term.small_integer().value_or(0);
    return number > 0 && std::has_single_bit(static_cast<std::uint32_t>(number));
  }
  using Small::Small;
};

// `i` or `i + 1` as an index from the start. The sum may wrap, since it is then far out of any range.
struct Index {
  static constexpr bool calls = false;
  static bool fits(const Term& term) { return term.offset().has_value(); }
  Index(Specialiser& /*specialiser*/, const Term& term) : offset(term.offset().value_or(Term::Offset{})) {}
  [[nodiscard, gnu::always_inline]] View try_value() const {
    if (!fast::usually(offset.slot->is(Kind::Integer))) return fast::missed();
    const auto sum = static_cast<std::uint64_t>(offset.slot->integer()) + static_cast<std::uint64_t>(offset.by);
    return View::integer(static_cast<std::int64_t>(sum));
  }

  Term::Offset offset;
};

// Anything that gives a View, as a node of its own.
struct Nested {
  static constexpr bool calls = true;
  static bool fits(const Term& term) { return !term.is_double; }
  Nested(Specialiser& specialiser, const Term& term) : node(specialiser.view_subterm(term)) {}
  [[nodiscard, gnu::always_inline]] View try_value() const { return node->code(*node); }

  const Subterm<View>* node;
};

struct NestedReal {
  static constexpr bool calls = true;
  static bool fits(const Term& term) { return term.is_double; }
  NestedReal(Specialiser& specialiser, const Term& term) : node(specialiser.double_subterm(term)) {}
  [[nodiscard, gnu::always_inline]] double try_value() const { return node->code(*node); }

  const Subterm<double>* node;
};

// A slot or a node, decided as it runs. It is for uses too rare to be compiled both ways.
struct SlotOrNested {
  static constexpr bool calls = true;
  SlotOrNested(Specialiser& specialiser, const Term& term)
      : value(term.slot), node(value != nullptr ? nullptr : specialiser.view_subterm(term)) {}
  [[nodiscard, gnu::always_inline]] View try_value() const {
    return value != nullptr ? View(*value) : node->code(*node);
  }

  const Value* value;
  const Subterm<View>* node;
};

// Where a View becomes a double.
template <typename Inner>
struct Real {
  static constexpr bool calls = Inner::calls;
  static bool fits(const Term& term) {
    return (term.form == Form::AsReal || term.form == Form::ToReal) && Inner::fits(*term.left);
  }
  Real(Specialiser& specialiser, const Term& term)
      : inner(specialiser, *term.left), takes_integer(term.form == Form::ToReal) {}

  [[nodiscard, gnu::always_inline]] double try_value() const {
    const View number = inner.try_value();
    if (fast::usually(number.is(Kind::Real))) return number.real();
    return number.is(Kind::Integer) && takes_integer ? static_cast<double>(number.integer()) : fast::missed_real;
  }

  Inner inner;
  bool takes_integer;
};

template <Form Which, typename FastPath, typename Inner>
struct Unary {
  static constexpr bool calls = Inner::calls;
  static bool fits(const Term& term) { return term.form == Which && Inner::fits(*term.left); }
  Unary(Specialiser& specialiser, const Term& term) : inner(specialiser, *term.left) {}
  [[nodiscard, gnu::always_inline]] auto try_value() const { return FastPath::of(inner.try_value()); }

  Inner inner;
};

// Of typed terms, which add only numbers.
constexpr bool is_commutative(Form form) {
  return form == Form::Plus || form == Form::Times || form == Form::Equals || form == Form::BitAnd ||
         form == Form::BitOr || form == Form::BitXor;
}

// A fast path as a member of a shape. Only that for items has anything to keep.
template <typename FastPath>
struct Applied : FastPath {
  explicit Applied(const Term& /*term*/) {}
};

template <>
struct Applied<fast::Item> {
  explicit Applied(const Term& term) : layout(term.layout) {}
  [[nodiscard, gnu::always_inline]] View of(View container, View index) const {
    return fast::Item::of(container, index, layout);
  }

  Layout layout;
};

template <Form Which, typename FastPath, typename Left, typename Right>
struct Binary {
  static constexpr bool calls = Left::calls || Right::calls;
  [[gnu::cold, gnu::noinline]] static bool fits_as_written(const Term& term) {
    return Left::fits(*term.left) && Right::fits(*term.right);
  }
  [[gnu::cold, gnu::noinline]] static bool fits(const Term& term) {
    return term.form == Which &&
           (fits_as_written(term) || (is_commutative(Which) && Left::fits(*term.right) && Right::fits(*term.left)));
  }
  Binary(Specialiser& specialiser, const Term& term)
      : Binary(specialiser, term, is_commutative(Which) && !fits_as_written(term)) {}
  [[gnu::cold, gnu::noinline]] Binary(Specialiser& specialiser, const Term& term, bool is_turned)
      : left(specialiser, is_turned ? *term.right : *term.left),
        right(specialiser, is_turned ? *term.left : *term.right),
        path(term) {}

  // Nothing changes on the way, so the order is free. A call goes first, with nothing to be kept across it.
  [[nodiscard, gnu::always_inline]] auto try_value() const {
    if constexpr (Right::calls) {
      const auto second = right.try_value();
      return path.of(left.try_value(), second);
    } else {
      const auto first = left.try_value();
      return path.of(first, right.try_value());
    }
  }

  Left left;
  Right right;
  [[no_unique_address]] Applied<FastPath> path;
};

// The key in `cells[x, y + 1, z]`, for which no list is made.
struct Pack {
  struct Coordinate {
    Coordinate(Specialiser& specialiser, const Term& term)
        : index(specialiser, term), node(Index::fits(term) ? nullptr : specialiser.view_subterm(term)) {}
    [[nodiscard, gnu::always_inline]] View try_value() const {
      return node == nullptr ? index.try_value() : node->code(*node);
    }

    Index index;
    const Subterm<View>* node;
  };

  static constexpr bool calls = true;
  static bool fits(const Term& term) { return term.form == Form::Pack; }
  Pack(Specialiser& specialiser, const Term& term)
      : x(specialiser, *term.left),
        y(specialiser, *term.right),
        z(term.third != nullptr ? Coordinate(specialiser, *term.third) : y),
        has_three(term.third != nullptr) {}

  [[nodiscard, gnu::always_inline]] View try_value() const {
    const View first = x.try_value();
    const View second = y.try_value();
    return has_three ? packed_point(first, second, z.try_value()) : packed_point(first, second);
  }

  Coordinate x;
  Coordinate y;
  Coordinate z;
  bool has_three;
};

// `node.kind`, where the maps are not all records of one layout. For each of a few layouts it remembers where it last
// found its key, and looks there first.
template <typename Container>
struct AnyField {
  static constexpr bool calls = true;
  static bool fits(const Term& term) {
    return term.form == Form::Lookup && term.right->form == Form::Constant && term.right->slot->is_text() &&
           !term.right->slot->is(Kind::Unset) && Container::fits(*term.left);
  }
  AnyField(Specialiser& specialiser, const Term& term) : container(specialiser, *term.left), key(*term.right->slot) {}

  [[nodiscard, gnu::always_inline]] View try_value() const {
    const View map = container.try_value();
    if (!fast::usually(map.is(Kind::Map))) return fast::missed();
    const Layout layout = map.list().layout;
    fast::FoundField& found = memory[static_cast<std::size_t>(layout) % memory.size()];
    if (fast::usually(found.layout == layout)) return map.list().items[found.entry];
    return found.look_up(map, key);
  }

  Container container;
  View key;
  mutable std::array<fast::FoundField, 8> memory{};
};

template <typename Inner>
struct SameWord {
  static constexpr bool calls = true;
  static bool fits(const Term& term) { return term.form == Form::SameWord && Inner::fits(*term.left); }
  SameWord(Specialiser& specialiser, const Term& term) : inner(specialiser, *term.left), word(*term.right->slot) {}
  [[nodiscard, gnu::always_inline]] View try_value() const { return word.of(inner.try_value()); }

  Inner inner;
  fast::SameWord word;
};

struct Holds {
  static constexpr bool calls = false;
  static bool fits(const Term& term) { return term.form == Form::Holds; }
  Holds(Specialiser& /*specialiser*/, const Term& term)
      : variable(term.left->slot), function(term.right->slot), bound(term.third->slot->integer()) {}
  [[nodiscard, gnu::always_inline]] View try_value() const { return fast::Holds::of(*variable, *function, bound); }

  const Value* variable;
  const Value* function;
  std::int64_t bound;
};

template <typename First, typename Rest>
struct Let {
  static constexpr bool calls = true;
  static bool fits(const Term& term) {
    return term.form == Form::Let && First::fits(*term.left) && Rest::fits(*term.right);
  }
  Let(Specialiser& specialiser, const Term& term)
      : first(specialiser, *term.left), rest(specialiser, *term.right), scratch(&term.third->scratch()) {}

  [[nodiscard, gnu::always_inline]] View try_value() const {
    const View value = first.try_value();
    if (fast::is_missed(value)) [[unlikely]] {
      return value;
    }
    scratch->borrow(value);
    return rest.try_value();
  }

  First first;
  Rest rest;
  Value* scratch;
};

// Straight from a slot, unset is no miss but the value itself.
struct TruthOfSlot {
  [[gnu::always_inline]] static View of(View value) {
    return value.is(Kind::Unset) ? View::boolean(false) : fast::Truth::of(value);
  }
};

template <typename Condition>
struct Choice {
  static constexpr bool calls = true;
  static bool fits(const Term& term) { return term.form == Form::Choice && Condition::fits(*term.left); }
  Choice(Specialiser& specialiser, const Term& term)
      : condition(specialiser, *term.left), then(specialiser, *term.right), otherwise(specialiser, *term.third) {}

  [[nodiscard, gnu::always_inline]] View try_value() const {
    const View truth = condition.try_value();
    if (fast::is_missed(truth)) [[unlikely]] {
      return truth;
    }
    return truth.integer() != 0 ? then.try_value() : otherwise.try_value();
  }

  Condition condition;
  SlotOrNested then;
  SlotOrNested otherwise;
};

// A choice of shapes, the most particular first.
template <typename... Shapes>
struct OneOf {};

// Makers of such choices: all of several, and an operator over every pairing of its operands' shapes.
template <typename... First, typename... Second>
OneOf<First..., Second...> operator+(OneOf<First...>, OneOf<Second...>);

template <Form Which, typename FastPath, typename... Inner>
OneOf<Unary<Which, FastPath, Inner>...> unary(OneOf<Inner...>);

template <Form Which, typename FastPath, typename Left, typename... Right>
OneOf<Binary<Which, FastPath, Left, Right>...> with_left(OneOf<Right...>);

template <Form Which, typename FastPath, typename... Left, typename Rights>
auto binary(OneOf<Left...> /*lefts*/, Rights rights) -> decltype((with_left<Which, FastPath, Left>(rights) + ...));

// Every pairing of these operands, but of a commutative operator each in only one order.
template <Form Which, typename FastPath, typename Operands>
struct Pairings {
  using Shapes = OneOf<>;
};

template <Form Which, typename FastPath, typename First, typename... Rest>
struct Pairings<Which, FastPath, OneOf<First, Rest...>> {
  using All = OneOf<First, Rest...>;
  using Shapes = std::conditional_t<is_commutative(Which),
                                    decltype(with_left<Which, FastPath, First>(All()) +
                                             typename Pairings<Which, FastPath, OneOf<Rest...>>::Shapes()),
                                    decltype(binary<Which, FastPath>(All(), All()))>;
};

// There is one for each shape and use, and each runs seldom, so the compiler need take no pains over them.
template <typename Shape, typename Make>
[[gnu::cold]] auto make_shape(Specialiser& specialiser, const Term& term, const Make& make) {
  return make(Shape(specialiser, term));
}

// Hands the first shape that fits the term to `make`. One must.
template <typename... Shapes, typename Make>
auto choose(OneOf<Shapes...> /*shapes*/, Specialiser& specialiser, const Term& term, const Make& make) {
  static constexpr std::array fits{&Shapes::fits...};
  static constexpr std::array makers{&make_shape<Shapes, Make>...};
  std::size_t first = 0;
  while (!fits.at(first)(term)) ++first;
  return makers[first](specialiser, term, make);
}

}  // namespace llang::runtime::shapes
