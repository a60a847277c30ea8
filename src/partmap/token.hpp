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
  // The next three stand in steps, but no part map gives them.
  Submodel,
  Unreadable,
  End,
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

// What can stand between two values.
enum class Operator : std::uint8_t {
  Or,
  And,
  Equals,
  Less,
  Greater,
  Plus,
  Minus,
  Times,
  Divide,
  Remainder,
  Paint,
  Item
};

// A token that makes a command is one with which a step is more than values.
enum class Role : std::uint8_t { StartsValue, MakesCommand, Other };

struct TokenInfo {
  Token token;
  std::string_view key;      // in part maps; it never changes
  std::string_view word;     // in a step shown in words
  std::string_view purpose;  // in the list of tokens. Searches read it too, so it has the words that people look for.
  Role role;
  std::optional<Operator> as_operator = std::nullopt;
};

// The one table of the tokens that are always the same word, in the order of the enumeration.
inline constexpr auto fixed_tokens = std::to_array<TokenInfo>({
    {Token::True, "true", "true", "the boolean true", Role::StartsValue},
    {Token::False, "false", "false", "the boolean false", Role::StartsValue},
    {Token::Null, "null", "null", "nothing; separates numbers", Role::StartsValue},
    {Token::Clip, "clip", "=", "assigns to a head", Role::MakesCommand},
    {Token::Plus, "plus", "+", "adds, or joins", Role::Other, Operator::Plus},
    {Token::Minus, "minus", "-", "subtracts, or negates", Role::StartsValue, Operator::Minus},
    {Token::If, "if", "if", "starts a condition", Role::MakesCommand},
    {Token::Then, "then", "then", "ends a condition", Role::MakesCommand},
    {Token::Equals, "equals", "==", "compares: equals", Role::Other, Operator::Equals},
    {Token::Less, "less", "<", "compares: less than", Role::Other, Operator::Less},
    {Token::Greater, "greater", ">", "compares: greater than", Role::Other, Operator::Greater},
    {Token::While, "while", "while", "loops while a condition holds", Role::MakesCommand},
    {Token::Print, "print", "print", "prints a line", Role::MakesCommand},
    {Token::PrintAt, "print-at", "print at", "prints at x, y, z", Role::MakesCommand},
    {Token::Stop, "stop", "stop", "ends the code, or the program", Role::Other},
    {Token::Toolbox, "toolbox", "toolbox", "switches on the tokens below", Role::StartsValue},
    {Token::Times, "times", "*", "multiplies: times", Role::Other, Operator::Times},
    {Token::Divide, "divide", "/", "divides", Role::Other, Operator::Divide},
    {Token::Remainder, "remainder", "%", "the remainder, or modulo", Role::Other, Operator::Remainder},
    {Token::Not, "not", "not", "logic: the opposite", Role::StartsValue},
    {Token::And, "and", "and", "logic: both", Role::Other, Operator::And},
    {Token::Or, "or", "or", "logic: either", Role::Other, Operator::Or},
    {Token::Open, "open", "(", "opens brackets or a list", Role::StartsValue},
    {Token::Close, "close", ")", "closes brackets or a list", Role::Other},
    {Token::Comma, "comma", ",", "separates items: comma", Role::Other},
    {Token::Random, "random", "random", "a random number below a value", Role::StartsValue},
    {Token::Input, "input", "input", "the parts of the {} model", Role::StartsValue},
    {Token::Else, "else", "else", "the other action of an if", Role::MakesCommand},
    {Token::For, "for", "for", "loops over a list or a count", Role::MakesCommand},
    {Token::Break, "break", "break", "leaves a loop", Role::MakesCommand},
    {Token::Continue, "continue", "continue", "starts a loop's next pass", Role::MakesCommand},
    {Token::Define, "define", "define", "defines a function", Role::MakesCommand},
    {Token::Call, "call", "call", "calls a function", Role::StartsValue},
    {Token::Return, "return", "return", "returns from a function", Role::MakesCommand},
    {Token::Item, "item", "item", "indexes a list or a text", Role::Other, Operator::Item},
    {Token::Paint, "paint", "paint", "gives a part a colour", Role::Other, Operator::Paint},
});

constexpr bool is_fixed(Token token) { return token >= Token::True; }
constexpr bool is_of_toolbox(Token token) { return token >= Token::Toolbox; }

constexpr const TokenInfo& info(Token fixed) {
  return fixed_tokens[static_cast<std::size_t>(fixed) - static_cast<std::size_t>(Token::True)];
}
static_assert(info(Token::Paint).token == Token::Paint && info(Token::Stop).token == Token::Stop);

constexpr bool makes_command(Token token) { return is_fixed(token) && info(token).role == Role::MakesCommand; }

constexpr std::optional<Operator> operator_of(Token token) {
  return is_fixed(token) ? info(token).as_operator : std::nullopt;
}

constexpr Token token_of(Operator link) {
  std::size_t row = 0;
  while (fixed_tokens.at(row).as_operator != link) ++row;
  return fixed_tokens[row].token;
}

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
