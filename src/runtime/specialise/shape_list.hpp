#pragma once

#include "runtime/specialise/shapes.hpp"

// Which specialised nodes exist. Every shape here is compiled once for each use that takes it, so only the common ones
// are two operators deep; the rest are reached through Nested.
namespace llang::runtime::shapes {

using Add = fast::OfIntegers<Operator::Plus>;
using Subtract = fast::OfIntegers<Operator::Minus>;
using Multiply = fast::OfIntegers<Operator::Times>;
using AddReals = fast::OfReals<Operator::Plus>;
using SubtractReals = fast::OfReals<Operator::Minus>;
using MultiplyReals = fast::OfReals<Operator::Times>;
using AreEqual = fast::Ordered<std::equal_to<>>;
using IsLess = fast::Ordered<std::less<>>;
using IsGreater = fast::Ordered<std::greater<>>;

using Sum = Binary<Form::Plus, Add, Slot, Slot>;
using Difference = Binary<Form::Minus, Subtract, Slot, Slot>;
using Product = Binary<Form::Times, Multiply, Slot, Slot>;
using Element = Binary<Form::Item, fast::Item, Slot, Index>;
using InnerElement = Binary<Form::Item, fast::Item, Element, Index>;
// An item at a fixed place, as in a list that serves as a record.
using Field = Binary<Form::Item, fast::Item, Slot, Small>;
using InnerField = Binary<Form::Item, fast::Item, Element, Small>;
using Letter = Binary<Form::CellOf, fast::CellOf, Slot, Index>;
using Size = Unary<Form::Length, fast::Length, Slot>;
using Argument = Unary<Form::CachedInteger, fast::CachedInteger, Slot>;
using RealProduct = Binary<Form::Times, MultiplyReals, Real<Slot>, Real<Slot>>;
using SumOfProducts = Binary<Form::Plus, AddReals, RealProduct, RealProduct>;  // as in a distance or a rotation
using DifferenceOfProducts = Binary<Form::Minus, SubtractReals, RealProduct, RealProduct>;
using TripleProduct = Binary<Form::Times, MultiplyReals, RealProduct, Real<Slot>>;
using RealResult = Unary<Form::FromReal, fast::FromReal, NestedReal>;

using Leaves = OneOf<Slot, Nested>;
using Factors = OneOf<Slot, Element, Nested>;
using Summands = OneOf<Slot, Element, Product, Nested>;
using Sums = OneOf<Sum, Difference>;
using ElementSums = OneOf<Binary<Form::Plus, Add, Element, Slot>, Binary<Form::Minus, Subtract, Element, Slot>>;
using Indexes = OneOf<Index, Nested>;
using RealLeaves = OneOf<Real<Slot>, NestedReal>;
using RealOperands = OneOf<Real<Slot>, Real<Element>, RealProduct, NestedReal>;

// a[i], a[i][j], a[i + j], a[i - j] and a[y * width + x]
using Elements =
    decltype(OneOf<Element, InnerElement>() +
             binary<Form::Item, fast::Item>(OneOf<Slot>(), Sums() + OneOf<Binary<Form::Plus, Add, Product, Slot>>()));

template <Form Which, Operator Operation, typename Dividends>
using Divisions = decltype(binary<Which, fast::ByPowerOfTwo<Operation>>(Dividends(), OneOf<PowerOfTwo>()) +
                           binary<Which, fast::OfIntegers<Operation>>(Dividends(), Leaves()));

template <Form Which, typename FastPath, typename Operands = Leaves>
using OfOne = decltype(unary<Which, FastPath>(Operands()));

template <Form Which, typename FastPath, typename Operands = Leaves>
using OfTwo = decltype(binary<Which, FastPath>(Operands(), Operands()));

// clang-format off
template <Form Which, typename FastPath>
using RealArithmetic = decltype(
    binary<Which, FastPath>(OneOf<Real<InnerField>>(), OneOf<Real<InnerField>, Real<Slot>>()) +
    binary<Which, FastPath>(OneOf<Real<Slot>>(), OneOf<Real<InnerField>>()) +
    OneOf<Binary<Which, FastPath, Real<Field>, Real<Field>>>() +
    binary<Which, FastPath>(OneOf<Real<InnerElement>>(), OneOf<Real<InnerElement>, Real<Slot>>()) +
    binary<Which, FastPath>(OneOf<Real<Slot>>(), OneOf<Real<InnerElement>>()) +
    OfTwo<Which, FastPath, RealOperands>());

using CommonReals = decltype(
    binary<Form::Plus, AddReals>(OneOf<SumOfProducts, DifferenceOfProducts, TripleProduct>(),
                                 OneOf<Real<Slot>, RealProduct>()) +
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
    binary<Form::Plus, Add>(Sums(), OneOf<Small, Slot>()) +
    binary<Form::Plus, Add>(Leaves(), OneOf<InnerElement>()) +
    binary<Form::Plus, Add>(OneOf<InnerElement>(), OneOf<Slot>()) +
    binary<Form::Plus, Add>(Summands(), OneOf<Small>() + Summands()) +
    binary<Form::Minus, Subtract>(Sums(), OneOf<Slot>()) +
    OfTwo<Form::Minus, Subtract, Summands>() +
    binary<Form::Times, Multiply>(Sums(), OneOf<Slot>()) +
    binary<Form::Times, Multiply>(OneOf<Element, InnerElement>(), OneOf<InnerElement>()) +
    binary<Form::Times, Multiply>(OneOf<Sum>() + Summands(), Factors()) +
    Divisions<Form::Divide, Operator::Divide, OneOf<Slot, Sum, Nested>>() +
    Divisions<Form::Remainder, Operator::Remainder, OneOf<Slot, Sum, Product, Nested>>() +
    Elements() +
    binary<Form::Item, fast::Item>(Factors(), Indexes()) +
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
    OfOne<Form::Round, fast::Whole<true>, OneOf<Slot, RealResult, Nested>>());

template <Form Which, typename FastPath>
using SimpleComparisons = decltype(OfTwo<Which, FastPath>() + OfTwo<Which, FastPath, RealLeaves>());

// Between them these fit every typed term that gives a View.
using Values = decltype(
    CommonValues() +
    OfTwo<Form::Power, fast::Power>() +
    binary<Form::CellOf, fast::CellOf>(Factors(), Indexes()) +
    OfTwo<Form::AnyItem, fast::AnyItem>() +
    OfTwo<Form::Lookup, fast::Lookup>() +
    OfTwo<Form::Has, fast::Has>() +
    OfTwo<Form::Unpack, fast::Unpack>() +
    OfOne<Form::Length, fast::Length>() +
    OfOne<Form::CachedInteger, fast::CachedInteger>() +
    OfOne<Form::Counted, fast::Counted>() +
    SimpleComparisons<Form::Equals, AreEqual>() +
    SimpleComparisons<Form::Less, IsLess>() +
    SimpleComparisons<Form::Greater, IsGreater>() +
    OfTwo<Form::AnyEquals, fast::Equals>() +
    OneOf<Unary<Form::Truth, TruthOfSlot, Slot>, Unary<Form::Truth, fast::Truth, Nested>>() +
    OneOf<Choice<Binary<Form::Equals, AreEqual, Slot, Slot>>, Choice<Binary<Form::Less, IsLess, Slot, Slot>>,
          Choice<Binary<Form::Greater, IsGreater, Slot, Slot>>, Choice<Nested>>());

// What a node gives, and what one assigns to a variable.
using Given = decltype(CommonValues() + OneOf<Nested>());
using Assigned = decltype(unary<Form::FromReal, fast::FromReal>(CommonReals()) + Given());

// The last index and the value of an assignment to an item.
using Places = OneOf<Index, Sum, Size, Nested>;
using Items = OneOf<Slot, Element, RealResult, Nested>;
// What is added to an item, or taken from it.
using Amounts = OneOf<Slot, Nested, RealProduct, NestedReal>;

using Residues = Divisions<Form::Remainder, Operator::Remainder, OneOf<Slot>>;
using Compared = decltype(OneOf<Field>() + Elements() + Sums() + OneOf<Product>());
using Bounds = OneOf<Small, Slot, Element, Size, Nested>;

template <Form Which, typename FastPath>
using Comparisons = decltype(
    binary<Which, FastPath>(Compared(), OneOf<Small, Slot>()) +
    binary<Which, FastPath>(ElementSums(), OneOf<Slot>() + Sums()) +
    binary<Which, FastPath>(Leaves(), Sums() + OneOf<Argument>()) +
    binary<Which, FastPath>(Factors(), Bounds()) +
    binary<Which, FastPath>(OneOf<Real<Slot>, Real<Element>, SumOfProducts, NestedReal>(), RealLeaves()));

using Conditions = decltype(
    binary<Form::Equals, AreEqual>(Residues(), OneOf<Small>()) +
    Comparisons<Form::Equals, AreEqual>() +
    Comparisons<Form::Less, IsLess>() +
    Comparisons<Form::Greater, IsGreater>() +
    binary<Form::AnyEquals, fast::Equals>(OneOf<Slot, Element, Letter, Nested>(), Leaves()) +
    OneOf<Unary<Form::Truth, TruthOfSlot, Slot>>() +
    unary<Form::Truth, fast::Truth>(Elements() + OneOf<Nested>()));
// clang-format on

}  // namespace llang::runtime::shapes
