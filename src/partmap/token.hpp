#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace llang::partmap {

// What a part is to L.
enum class Token : std::uint8_t {
  Ordinary,
  Dress,
  Head,
  Character,
  Submodel,
  Unreadable,
  End,  // these three stand in steps, but no part map gives them
  True,
  False,
  Null,
  Clip,
  Plus,
  Minus,
  If,
  Then,
  Equals,
  Less,
  Greater,
  While,
  Print,
  PrintAt,
  Stop,
  Toolbox,
  Times,
  Divide,
  Remainder,
  Not,
  And,
  Or,
  Open,
  Close,
  Comma,
  Random,
  Input,
  Else,
  For,
  Break,
  Continue,
  Define,
  Call,
  Return,
  Item,
  Paint
};

struct TokenInfo {
  Token token;
  std::string_view key;   // in part maps; it never changes
  std::string_view word;  // in a step shown in words
};

// The tokens that are always the same word, in the order of the enumeration.
inline constexpr std::array fixed_tokens{
    TokenInfo{Token::True, "true", "true"},
    TokenInfo{Token::False, "false", "false"},
    TokenInfo{Token::Null, "null", "null"},
    TokenInfo{Token::Clip, "clip", "="},
    TokenInfo{Token::Plus, "plus", "+"},
    TokenInfo{Token::Minus, "minus", "-"},
    TokenInfo{Token::If, "if", "if"},
    TokenInfo{Token::Then, "then", "then"},
    TokenInfo{Token::Equals, "equals", "=="},
    TokenInfo{Token::Less, "less", "<"},
    TokenInfo{Token::Greater, "greater", ">"},
    TokenInfo{Token::While, "while", "while"},
    TokenInfo{Token::Print, "print", "print"},
    TokenInfo{Token::PrintAt, "print-at", "print at"},
    TokenInfo{Token::Stop, "stop", "stop"},
    TokenInfo{Token::Toolbox, "toolbox", "toolbox"},
    TokenInfo{Token::Times, "times", "*"},
    TokenInfo{Token::Divide, "divide", "/"},
    TokenInfo{Token::Remainder, "remainder", "%"},
    TokenInfo{Token::Not, "not", "not"},
    TokenInfo{Token::And, "and", "and"},
    TokenInfo{Token::Or, "or", "or"},
    TokenInfo{Token::Open, "open", "("},
    TokenInfo{Token::Close, "close", ")"},
    TokenInfo{Token::Comma, "comma", ","},
    TokenInfo{Token::Random, "random", "random"},
    TokenInfo{Token::Input, "input", "input"},
    TokenInfo{Token::Else, "else", "else"},
    TokenInfo{Token::For, "for", "for"},
    TokenInfo{Token::Break, "break", "break"},
    TokenInfo{Token::Continue, "continue", "continue"},
    TokenInfo{Token::Define, "define", "define"},
    TokenInfo{Token::Call, "call", "call"},
    TokenInfo{Token::Return, "return", "return"},
    TokenInfo{Token::Item, "item", "item"},
    TokenInfo{Token::Paint, "paint", "paint"},
};

constexpr bool is_fixed(Token token) { return token >= Token::True; }
constexpr bool is_of_toolbox(Token token) { return token >= Token::Toolbox; }

constexpr const TokenInfo& info(Token fixed) {
  return fixed_tokens[static_cast<std::size_t>(fixed) - static_cast<std::size_t>(Token::True)];
}
static_assert(info(Token::Paint).token == Token::Paint && info(Token::Stop).token == Token::Stop);

constexpr std::optional<Token> token_with_key(std::string_view key) {
  for (const TokenInfo& entry : fixed_tokens) {
    if (entry.key == key) return entry.token;
  }
  return std::nullopt;
}

struct Meaning {
  Token token = Token::Ordinary;
  bool needs_toolbox = false;
  bool holds_arguments = false;  // of a head
  char32_t character = 0;

  bool operator==(const Meaning&) const = default;
};

// Dress is none, and neither is a toolbox anywhere but alone in a step.
constexpr bool is_token(Token token) {
  return token != Token::Ordinary && token != Token::Dress && token != Token::Toolbox;
}

constexpr bool is_digit(char32_t character) { return character >= U'0' && character <= U'9'; }

}  // namespace llang::partmap
