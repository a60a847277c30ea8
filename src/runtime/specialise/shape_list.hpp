#pragma once

#include "runtime/specialise/shapes.hpp"

// Which specialised nodes exist. Every shape here is compiled once for each node that takes it, so only the common ones
// are two operators deep; the rest are reached through Nested.
namespace llang::runtime::shapes {

using Sum = Binary<Form::Plus, fast::Plus, Slot, Slot>;
using Difference = Binary<Form::Minus, fast::Minus, Slot, Slot>;
using Product = Binary<Form::Times, fast::Times, Slot, Slot>;
using Element = Binary<Form::Item, fast::Item, Slot, Index>;
using InnerElement = Binary<Form::Item, fast::Item, Element, Index>;
using Size = Unary<Form::Length, fast::Length, Slot>;

using Leaves = OneOf<Slot, Nested>;
using Factors = OneOf<Slot, Element, Nested>;
using Summands = OneOf<Slot, Element, Product, Nested>;
using Sums = OneOf<Sum, Difference>;
using Indexes = OneOf<Index, Nested>;

// a[i], a[i][j], a[i + j], a[i - j] and a[y * width + x]
using Elements = decltype(OneOf<Element, InnerElement>() +
                          binary<Form::Item, fast::Item>(
                              OneOf<Slot>(), Sums() + OneOf<Binary<Form::Plus, fast::Plus, Product, Slot>>()));

template <Form Which, typename Division, typename Dividends>
using Divisions = decltype(binary<Which, fast::ByPowerOfTwo<Division>>(Dividends(), OneOf<PowerOfTwo>()) +
                           binary<Which, Division>(Dividends(), Leaves()));

template <Form Which, typename FastPath>
using OfOne = decltype(unary<Which, FastPath>(Leaves()));

template <Form Which, typename FastPath>
using OfTwo = decltype(binary<Which, FastPath>(Leaves(), Leaves()));

// clang-format off
// Between them these fit every term but a comparison.
using Values = decltype(
    OneOf<Slot>() +
    binary<Form::Plus, fast::Plus>(Sums(), OneOf<Small, Slot>()) +
    binary<Form::Plus, fast::Plus>(Leaves(), OneOf<InnerElement>()) +
    binary<Form::Plus, fast::Plus>(Summands(), OneOf<Small>() + Summands()) +
    binary<Form::Minus, fast::Minus>(Sums(), OneOf<Slot>()) +
    binary<Form::Minus, fast::Minus>(Summands(), Summands()) +
    binary<Form::Times, fast::Times>(Sums(), OneOf<Slot>()) +
    binary<Form::Times, fast::Times>(OneOf<Element, InnerElement>(), OneOf<InnerElement>()) +
    binary<Form::Times, fast::Times>(Summands(), Factors()) +
    Divisions<Form::Divide, fast::Divide, OneOf<Slot, Sum, Nested>>() +
    Divisions<Form::Remainder, fast::Remainder, OneOf<Slot, Sum, Product, Nested>>() +
    Elements() +
    binary<Form::Item, fast::Item>(Factors(), Indexes()) +
    OfTwo<Form::Least, fast::Extreme<fast::Less>>() +
    OfTwo<Form::Greatest, fast::Extreme<fast::Greater>>() +
    OfTwo<Form::BitAnd, fast::Bitwise<std::bit_and<>>>() +
    OfTwo<Form::BitOr, fast::Bitwise<std::bit_or<>>>() +
    OfTwo<Form::BitXor, fast::Bitwise<std::bit_xor<>>>() +
    OfTwo<Form::Shift, fast::Shift>() +
    OfTwo<Form::Power, fast::Power>() +
    OfOne<Form::Length, fast::Length>() +
    OfOne<Form::Negate, fast::Negate>() +
    unary<Form::Absolute, fast::Absolute>(Sums()) +
    OfOne<Form::Absolute, fast::Absolute>() +
    OfOne<Form::SquareRoot, fast::SquareRoot>() +
    OfOne<Form::Floor, fast::Whole<false>>() +
    OfOne<Form::Round, fast::Whole<true>>() +
    OfOne<Form::Code, fast::Code>() +
    OfOne<Form::Character, fast::Character>());

// The last index and the value of an assignment to an item.
using Places = OneOf<Index, Sum, Size, Nested>;
using Items = OneOf<Slot, Element, Binary<Form::Plus, fast::Plus, Element, Slot>, Nested>;

using Residues = Divisions<Form::Remainder, fast::Remainder, OneOf<Slot>>;
using Compared = decltype(Elements() + Sums() + OneOf<Product>());
using Bounds = OneOf<Small, Slot, Element, Size, Nested>;

template <Form Which, typename FastPath>
using Comparisons = decltype(
    binary<Which, FastPath>(Compared(), OneOf<Small, Slot>()) +
    binary<Which, FastPath>(Factors(), Bounds()));

using Conditions = decltype(
    binary<Form::Equals, fast::Equals>(Residues(), OneOf<Small>()) +
    Comparisons<Form::Equals, fast::Equals>() +
    Comparisons<Form::Less, fast::Less>() +
    Comparisons<Form::Greater, fast::Greater>() +
    truth(Elements() + Leaves()));
// clang-format on

}  // namespace llang::runtime::shapes
