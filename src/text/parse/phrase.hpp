#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "llang/diagnostic.hpp"

namespace llang::text {

// A piece of the text form as it was written, before its names mean anything.
struct Phrase {
  // The comments list the children. A pattern is a Name, or a Tuple of patterns.
  enum class Kind : std::uint8_t {
    Block,     // commands
    Simple,    // a target, an operator and a value; or a call alone
    Print,     // values
    PrintAt,   // values
    If,        // a condition, an action, perhaps another
    While,     // a condition, an action
    For,       // a pattern, a value, an action
    Define,    // a name, parameters, a block
    Return,    // perhaps a value
    Global,    // names; or, as a parameter, one
    Nonlocal,  // names
    Submodel,  // a name, a block
    Run,       // a name
    Model,     // a string, lines
    ModelLine,
    Import,   // a string
    Keyword,  // break, continue, stop, true, false, null or input
    Name,
    Number,
    String,
    Part,
    Operator,
    Row,          // two or more values
    Tuple,        // two or more values, targets or patterns, which had commas between them
    Chain,        // values with operators between them
    Conditional,  // a value and its condition, once or more; then the value for when none holds
    Postfixed,    // a value, then indexes, Fields, Slices and Arguments
    Field,        // none: it is the word after a point
    Slice,        // one or two colon operators, with a value before or after any
    Prefix,       // an operator, a value
    Call,         // a name, Arguments
    Arguments,    // rows or Named, with a comma operator after any
    Named,        // a name, a row: a named argument, or a parameter with a default
    Brackets,     // rows, with a comma operator after any
    List,         // the same, or Pairs; then any clauses, which make it a comprehension
    EmptyMap,
    Pair,       // a key, a value
    ForClause,  // a pattern, a value
    IfClause,   // a condition
    Arrow,      // parameters, a row
    Do          // a block
  };

  Kind kind;
  std::string_view text;  // within the source
  std::vector<Phrase> children;
  mutable std::uint32_t resolved = 0;  // where the Resolution keeps what it means
};

// Of a Define or an Arrow.
inline std::span<const Phrase> parameters_of(const Phrase& function) {
  return std::span(function.children)
      .first(function.children.size() - 1)
      .subspan(function.kind == Phrase::Kind::Define ? 1 : 0);
}

inline const Phrase& name_of(const Phrase& parameter) {
  return parameter.kind == Phrase::Kind::Name ? parameter : parameter.children[0];
}

// Visits a phrase and all within it, parents first.
template <typename Visit>
void visit_phrases(const Phrase& phrase, const Visit& visit) {
  visit(phrase);
  for (const Phrase& child : phrase.children) visit_phrases(child, visit);
}

// Ends the reading of one command, as a StepError does in bricks.
struct TextError {
  const char* at;
  std::string message;
  std::string help;
  std::optional<Setting> setting;
};

using TextErrors = std::vector<TextError>;

// What `a[0](1)` and `f(0)(1)` are: a call, or two values side by side.
enum class BracketAfterBracket : std::uint8_t { Calls, Joins };

// The source as a Block. A command with an error in it is left out.
Phrase parse_phrases(std::string_view source, BracketAfterBracket bracket, TextErrors& errors);

// Whether a variable can be called this.
bool is_free_name(std::string_view name);

// Between a text and its spelling in quotes. `unquote` throws a TextError for an unknown escape.
std::string quote(std::string_view text);
std::string unquote(std::string_view quoted);

// A Number as digit bricks spell it: 0xFF is 255, 1_000 is 1000 and 1.5e3 is 1500.0. It may throw a TextError.
std::string plain_digits(std::string_view number);

}  // namespace llang::text
