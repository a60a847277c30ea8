#pragma once

#include "runtime/specialise/shapes.hpp"

// Which specialised nodes exist. Every shape here is compiled once for each use that takes it, so only the common ones
// are two operators deep; the rest are reached through Nested.
//
// Each operator has a list of operands, and a shape for every pairing of them. A commutative one fits its operands in
// either order, so it needs only half of those, and `a > b` has been typed as `b < a`. A field of a record has been
// typed as an item, so each shape for `a[i]` serves `a.x` too.
namespace llang::runtime::shapes {

using Add = fast::OfIntegers<Operator::Plus>;
using Subtract = fast::OfIntegers<Operator::Minus>;
using Multiply = fast::OfIntegers<Operator::Times>;
using AddReals = fast::OfReals<Operator::Plus>;
using SubtractReals = fast::OfReals<Operator::Minus>;
using MultiplyReals = fast::OfReals<Operator::Times>;
using AreEqual = fast::Ordered<std::equal_to<>>;
using IsLess = fast::Ordered<std::less<>>;

using Sum = Binary<Form::Plus, Add, Slot, Slot>;
using Difference = Binary<Form::Minus, Subtract, Slot, Slot>;
using Product = Binary<Form::Times, Multiply, Slot, Slot>;
using Element = Binary<Form::Item, fast::Item, Slot, Index>;
using InnerElement = Binary<Form::Item, fast::Item, Element, Index>;
// At a fixed place, as in a record or a pair.
using Field = Binary<Form::Item, fast::Item, Slot, Small>;
using InnerField = Binary<Form::Item, fast::Item, Element, Small>;
using Letter = Binary<Form::CellOf, fast::CellOf, Slot, Index>;
using Size = Unary<Form::Length, fast::Length, Slot>;
using Argument = Unary<Form::CachedInteger, fast::CachedInteger, Slot>;
using RealProduct = Binary<Form::Times, MultiplyReals, Real<Slot>, Real<Slot>>;
using SumOfProducts = Binary<Form::Plus, AddReals, RealProduct, RealProduct>;  // as in a distance or a rotation
using RealResult = Unary<Form::FromReal, fast::FromReal, NestedReal>;

using Leaves = OneOf<Slot, Nested>;
using Factors = OneOf<Slot, Element, Nested>;
using Summands = OneOf<Slot, Element, Product, Nested>;
using Sums = OneOf<Sum, Difference>;
using Indexes = OneOf<Index, Nested>;
using Keys = OneOf<Slot, Pack, Nested>;
using RealLeaves = OneOf<Real<Slot>, NestedReal>;
using RealOperands = OneOf<Real<Slot>, Real<Element>, Real<InnerElement>, RealProduct, NestedReal>;

// a[i + j], a[i - j] and a[y * width + x]
using WorkedElements =
    decltype(binary<Form::Item, fast::Item>(OneOf<Slot>(), Sums() + OneOf<Binary<Form::Plus, Add, Product, Slot>>()));
using Elements = decltype(OneOf<Element, InnerElement>() + WorkedElements());

template <Form Which, Operator Operation, typename Dividends>
using Divisions = decltype(binary<Which, fast::ByPowerOfTwo<Operation>>(Dividends(), OneOf<PowerOfTwo>()) +
                           binary<Which, fast::OfIntegers<Operation>>(Dividends(), Leaves()));

template <Form Which, typename FastPath, typename Operands = Leaves>
using OfOne = decltype(unary<Which, FastPath>(Operands()));

template <Form Which, typename FastPath, typename Operands = Leaves>
using OfTwo = typename Pairings<Which, FastPath, Operands>::Shapes;

// clang-format off
template <Form Which, typename FastPath>
using RealArithmetic = decltype(
    OneOf<Binary<Which, FastPath, Real<Field>, Real<Field>>, Binary<Which, FastPath, Real<Field>, Real<Slot>>,
          Binary<Which, FastPath, Real<InnerField>, Real<InnerField>>,
          Binary<Which, FastPath, Real<InnerField>, Real<Slot>>>() +
    OfTwo<Which, FastPath, RealOperands>());

using CommonReals = decltype(
    RealArithmetic<Form::Plus, AddReals>() +
    RealArithmetic<Form::Minus, SubtractReals>() +
    RealArithmetic<Form::Times, MultiplyReals>() +
    binary<Form::Divide, fast::OfReals<Operator::Divide>>(RealLeaves(), OneOf<Real<Slot>, Real<Nested>, NestedReal>()));

// Between them these fit every typed term that gives a double.
using Reals = decltype(
    CommonReals() +
    OneOf<Real<Slot>, Real<Element>, Real<InnerElement>, Real<Argument>, Real<Nested>>() +
    OfTwo<Form::Remainder, fast::OfReals<Operator::Remainder>, RealLeaves>() +
    OfTwo<Form::Power, fast::Power, RealLeaves>() +
    OfOne<Form::Negate, fast::Negate, RealLeaves>() +
    OfOne<Form::Absolute, fast::Absolute, RealLeaves>() +
    OfOne<Form::SquareRoot, fast::SquareRoot, RealLeaves>() +
    OfOne<Form::Sine, fast::Sine<0>, RealLeaves>() +
    OfOne<Form::Cosine, fast::Sine<1>, RealLeaves>());

using CommonValues = decltype(
    OneOf<Slot, RealResult, Size, Letter, Field, InnerField>() +
    OfOne<Form::Character, fast::Character>() +
    OfTwo<Form::Paint, fast::Paint>() +
    binary<Form::Plus, Add>(OneOf<Slot, Element, Product, Sum, Nested>(), OneOf<Small>()) +
    binary<Form::Plus, Add>(Sums() + OneOf<InnerElement>(), Leaves()) +
    OfTwo<Form::Plus, Add, Summands>() +
    binary<Form::Minus, Subtract>(Sums(), OneOf<Slot>()) +
    OfTwo<Form::Minus, Subtract, Summands>() +
    binary<Form::Times, Multiply>(Sums() + OneOf<InnerElement>(), Leaves()) +
    OfTwo<Form::Times, Multiply, Factors>() +
    Divisions<Form::Divide, Operator::Divide, OneOf<Slot, Sum, Nested>>() +
    Divisions<Form::Remainder, Operator::Remainder, OneOf<Slot, Sum, Product, Nested>>() +
    Elements() +
    binary<Form::Item, fast::Item>(OneOf<Slot, Element>(), OneOf<Nested>()) +
    binary<Form::Item, fast::Item>(OneOf<Nested>(), Indexes()) +
    OneOf<AnyField<Slot>>() +
    binary<Form::Lookup, fast::Lookup>(OneOf<Slot>(), Keys()) +
    OfTwo<Form::Least, fast::Extreme<fast::Less>>() +
    OfTwo<Form::Greatest, fast::Extreme<fast::Greater>>() +
    OfTwo<Form::BitAnd, fast::Bitwise<std::bit_and<>>>() +
    OfTwo<Form::BitOr, fast::Bitwise<std::bit_or<>>>() +
    OfTwo<Form::BitXor, fast::Bitwise<std::bit_xor<>>>() +
    OfTwo<Form::Shift, fast::Shift>() +
    OfOne<Form::Code, fast::Code, OneOf<Slot, Letter, Nested>>() +
    OfOne<Form::Negate, fast::Negate>() +
    OfOne<Form::Absolute, fast::Absolute, decltype(Sums() + Leaves())>() +
    OfOne<Form::Floor, fast::Whole<false>, OneOf<Slot, RealResult, Nested>>() +
    OfOne<Form::Round, fast::Whole<true>, OneOf<Slot, RealResult, Nested>>() +
    OneOf<Choice<Binary<Form::Equals, AreEqual, Slot, Slot>>, Choice<Binary<Form::Less, IsLess, Slot, Slot>>,
          Choice<Holds>, Choice<Nested>>());

template <Form Which, typename FastPath>
using SimpleComparisons = decltype(OfTwo<Which, FastPath, Factors>() + OfTwo<Which, FastPath, RealLeaves>());

// Between them these fit every typed term that gives a View.
using Values = decltype(
    CommonValues() +
    OfTwo<Form::Power, fast::Power>() +
    binary<Form::CellOf, fast::CellOf>(Factors(), Indexes()) +
    OfTwo<Form::AnyItem, fast::AnyItem>() +
    OneOf<AnyField<Nested>>() +
    binary<Form::Lookup, fast::Lookup>(OneOf<Nested>(), Keys()) +
    binary<Form::Has, fast::Has>(Leaves(), Keys()) +
    OfTwo<Form::Unpack, fast::Unpack>() +
    OfTwo<Form::Dot, fast::Dot>() +
    OfOne<Form::Norm, fast::Norm>() +
    OfOne<Form::Length, fast::Length>() +
    OfOne<Form::CachedInteger, fast::CachedInteger>() +
    OfOne<Form::Counted, fast::Counted>() +
    SimpleComparisons<Form::Equals, AreEqual>() +
    SimpleComparisons<Form::Less, IsLess>() +
    OfTwo<Form::AnyEquals, fast::Equals>() +
    OneOf<SameWord<Slot>, SameWord<Nested>>() +
    OfOne<Form::IsEmpty, fast::IsEmpty>() +
    OneOf<Unary<Form::Truth, TruthOfSlot, Slot>, Unary<Form::Truth, fast::Truth, Nested>>() +
    OneOf<Unary<Form::Given, fast::Given, Slot>, Pack, Holds>() +
    OneOf<Let<RealResult, RealResult>, Let<RealResult, Nested>, Let<Nested, RealResult>, Let<Nested, Nested>>());

// What a node gives, and what one assigns to a variable.
using Given = decltype(CommonValues() + OneOf<Nested>());
using Assigned = decltype(unary<Form::FromReal, fast::FromReal>(CommonReals()) + Given());

// The last index and the value of an assignment to an item.
using Places = OneOf<Index, Sum, Size, Nested>;
using Items = OneOf<Slot, Element, RealResult, Nested>;
// What is added to an item, or taken from it.
using Amounts = OneOf<Slot, Nested, Real<Slot>, RealProduct, NestedReal>;

using Compared = OneOf<Slot, Element, InnerElement, Size, Sum, Difference, Nested>;
// These are held only against a variable or a constant.
using RarelyCompared = decltype(WorkedElements() + OneOf<Product, Argument>());
using Residues = Divisions<Form::Remainder, Operator::Remainder, OneOf<Slot>>;

using Conditions = decltype(
    binary<Form::Equals, AreEqual>(Residues() + OneOf<Slot, Field, Element>(), OneOf<Small>()) +
    binary<Form::Equals, AreEqual>(RarelyCompared(), OneOf<Slot>()) +
    OfTwo<Form::Equals, AreEqual, Compared>() +
    OfTwo<Form::Equals, AreEqual, RealLeaves>() +
    binary<Form::Less, IsLess>(OneOf<Slot, Element>(), OneOf<Small>()) +
    binary<Form::Less, IsLess>(OneOf<Small>(), OneOf<Slot, Element>()) +
    binary<Form::Less, IsLess>(RarelyCompared(), OneOf<Slot>()) +
    binary<Form::Less, IsLess>(OneOf<Slot>(), RarelyCompared()) +
    OfTwo<Form::Less, IsLess, Compared>() +
    OfTwo<Form::Less, IsLess, OneOf<Real<Slot>, Real<Element>, SumOfProducts, NestedReal>>() +
    binary<Form::AnyEquals, fast::Equals>(OneOf<Slot, Element, Letter, Nested>(), Leaves()) +
    OneOf<SameWord<Slot>, SameWord<Field>, SameWord<Element>, SameWord<AnyField<Slot>>, SameWord<Nested>>() +
    OfOne<Form::IsEmpty, fast::IsEmpty, Factors>() +
    binary<Form::Has, fast::Has>(OneOf<Slot>(), Keys()) +
    OneOf<Unary<Form::Truth, TruthOfSlot, Slot>, Unary<Form::Given, fast::Given, Slot>>() +
    unary<Form::Truth, fast::Truth>(Elements() + OneOf<Nested>()) +
    OneOf<Nested>());
// clang-format on

}  // namespace llang::runtime::shapes
