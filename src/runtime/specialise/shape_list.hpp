#pragma once

#include "runtime/specialise/shapes.hpp"

// Which specialised nodes exist. Every shape here is compiled once for each node that takes it, so only the common ones
// are two operators deep; the rest are reached through Nested.
namespace llang::runtime::shapes {

using Sum = Binary<Form::Plus, cuts::Plus, Slot, Slot>;
using Difference = Binary<Form::Minus, cuts::Minus, Slot, Slot>;
using Product = Binary<Form::Times, cuts::Times, Slot, Slot>;
using Element = Binary<Form::Item, cuts::Item, Slot, Index>;
using InnerElement = Binary<Form::Item, cuts::Item, Element, Index>;
using Size = Unary<Form::Length, cuts::Length, Slot>;

using Leaves = OneOf<Slot, Nested>;
using Factors = OneOf<Slot, Element, Nested>;
using Summands = OneOf<Slot, Element, Product, Nested>;
using Sums = OneOf<Sum, Difference>;
using Indexes = OneOf<Index, Nested>;

// a[i], a[i][j], a[i + j], a[i - j] and a[y * width + x]
using Elements = decltype(OneOf<Element, InnerElement>() +
                          binary<Form::Item, cuts::Item>(
                              OneOf<Slot>(), Sums() + OneOf<Binary<Form::Plus, cuts::Plus, Product, Slot>>()));

template <Form Which, typename Division, typename Dividends>
using Divisions = decltype(binary<Which, cuts::ByPowerOfTwo<Division>>(Dividends(), OneOf<PowerOfTwo>()) +
                           binary<Which, Division>(Dividends(), Leaves()));

template <Form Which, typename ShortCut>
using OfOne = decltype(unary<Which, ShortCut>(Leaves()));

template <Form Which, typename ShortCut>
using OfTwo = decltype(binary<Which, ShortCut>(Leaves(), Leaves()));

// clang-format off
// Between them these fit every term but a comparison.
using Values = decltype(
    OneOf<Slot>() +
    binary<Form::Plus, cuts::Plus>(Sums(), OneOf<Small, Slot>()) +
    binary<Form::Plus, cuts::Plus>(Leaves(), OneOf<InnerElement>()) +
    binary<Form::Plus, cuts::Plus>(Summands(), OneOf<Small>() + Summands()) +
    binary<Form::Minus, cuts::Minus>(Sums(), OneOf<Slot>()) +
    binary<Form::Minus, cuts::Minus>(Summands(), Summands()) +
    binary<Form::Times, cuts::Times>(Sums(), OneOf<Slot>()) +
    binary<Form::Times, cuts::Times>(OneOf<Element, InnerElement>(), OneOf<InnerElement>()) +
    binary<Form::Times, cuts::Times>(Summands(), Factors()) +
    Divisions<Form::Divide, cuts::Divide, OneOf<Slot, Sum, Nested>>() +
    Divisions<Form::Remainder, cuts::Remainder, OneOf<Slot, Sum, Product, Nested>>() +
    Elements() +
    binary<Form::Item, cuts::Item>(Factors(), Indexes()) +
    OfTwo<Form::Least, cuts::Extreme<cuts::Less>>() +
    OfTwo<Form::Greatest, cuts::Extreme<cuts::Greater>>() +
    OfTwo<Form::BitAnd, cuts::Bitwise<std::bit_and<>>>() +
    OfTwo<Form::BitOr, cuts::Bitwise<std::bit_or<>>>() +
    OfTwo<Form::BitXor, cuts::Bitwise<std::bit_xor<>>>() +
    OfTwo<Form::Shift, cuts::Shift>() +
    OfTwo<Form::Power, cuts::Power>() +
    OfOne<Form::Length, cuts::Length>() +
    OfOne<Form::Negate, cuts::Negate>() +
    unary<Form::Absolute, cuts::Absolute>(Sums()) +
    OfOne<Form::Absolute, cuts::Absolute>() +
    OfOne<Form::SquareRoot, cuts::SquareRoot>() +
    OfOne<Form::Floor, cuts::Whole<false>>() +
    OfOne<Form::Round, cuts::Whole<true>>() +
    OfOne<Form::Code, cuts::Code>() +
    OfOne<Form::Character, cuts::Character>());

// The last index and the value of an assignment to an item.
using Places = OneOf<Index, Sum, Size, Nested>;
using Items = OneOf<Slot, Element, Binary<Form::Plus, cuts::Plus, Element, Slot>, Nested>;

using Residues = Divisions<Form::Remainder, cuts::Remainder, OneOf<Slot>>;
using Compared = decltype(Elements() + Sums() + OneOf<Product>());
using Bounds = OneOf<Small, Slot, Element, Size, Nested>;

template <Form Which, typename ShortCut>
using Comparisons = decltype(
    binary<Which, ShortCut>(Compared(), OneOf<Small, Slot>()) +
    binary<Which, ShortCut>(Factors(), Bounds()));

using Conditions = decltype(
    binary<Form::Equals, cuts::Equals>(Residues(), OneOf<Small>()) +
    Comparisons<Form::Equals, cuts::Equals>() +
    Comparisons<Form::Less, cuts::Less>() +
    Comparisons<Form::Greater, cuts::Greater>() +
    truth(Elements() + Leaves()));
// clang-format on

}  // namespace llang::runtime::shapes
