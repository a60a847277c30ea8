#pragma once

#include <array>
#include <optional>

#include "partmap/token.hpp"
#include "syntax/tree.hpp"

namespace llang::syntax {

// In the order of Operator.
inline constexpr auto operator_tokens = [] {
  using enum partmap::Token;
  return std::array{Or, And, Equals, Less, Greater, Plus, Minus, Times, Divide, Remainder, Paint, Item};
}();

constexpr partmap::Token token_of(Operator link) { return operator_tokens[static_cast<std::size_t>(link)]; }

inline std::optional<Operator> operator_of(partmap::Token token) {
  static constexpr auto by_token = [] {
    std::array<std::optional<Operator>, static_cast<std::size_t>(partmap::Token::Paint) + 1> table{};
    for (std::size_t link = 0; link < operator_tokens.size(); ++link) {
      table[static_cast<std::size_t>(operator_tokens[link])] = static_cast<Operator>(link);
    }
    return table;
  }();
  return by_token[static_cast<std::size_t>(token)];
}

}  // namespace llang::syntax
