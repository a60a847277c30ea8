#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace llang::text {

// A piece of the text form as it was written, before its names mean anything.
struct Phrase {
  // The comments list the children.
  enum class Kind : std::uint8_t {
    Block,     // commands
    Simple,    // a target and a row, or a call alone
    Print,     // values
    PrintAt,   // values
    If,        // a condition, an action, perhaps another
    While,     // a condition, an action
    For,       // a name, a value, an action
    Define,    // a name, parameters, a block
    Return,    // perhaps a row
    Global,    // names; or, as a parameter, one
    Submodel,  // a name, a block
    Run,       // a name
    Model,     // a string, lines
    ModelLine,
    Keyword,  // break, continue, stop, true, false, null or input
    Name,
    Number,
    String,
    Part,
    Operator,
    Row,       // two or more values
    Chain,     // values with operators between them
    Items,     // a value, then indexes
    Prefix,    // an operator, a value
    Call,      // a name, a list
    Brackets,  // rows, with a comma operator after any
    List,      // the same
    Do         // a block
  };

  Kind kind;
  std::string_view text;  // within the source
  std::vector<Phrase> children;
};

struct Mistake {
  const char* at;
  std::string message;
  std::string help;
};

// The source as a Block. A command with a mistake in it is left out.
Phrase parse_phrases(std::string_view source, std::vector<Mistake>& mistakes);

// Whether a variable can be called this.
bool is_free_name(std::string_view name);

// Between a text and its spelling in quotes. `unquote` throws a Mistake for an unknown escape.
std::string quote(std::string_view text);
std::string unquote(std::string_view quoted);

}  // namespace llang::text
