#include "text/parse/directives.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "parts/colours.hpp"
#include "text/parse/hints.hpp"
#include "text/parse/standard_modules.hpp"
#include "tree/builtins.hpp"

namespace llang::text {
namespace {

// Enough of the source from there on to tell what stands there.
std::string_view glimpse(const ParseState& state, const char* at) {
  constexpr std::size_t longest_word = 64;
  return state.source.substr(static_cast<std::size_t>(at - state.source.data()), longest_word);
}

// Past the rest of a command, with any braces that it opens, and perhaps any brackets.
const char* skip_command(const char* next, const char* end, bool with_brackets) {
  const char* const start = next;
  std::size_t braces = 0;
  std::size_t brackets = 0;
  for (bool is_quoted = false; next != end; ++next) {
    if (*next == '\n' || *next == '"') is_quoted = *next == '"' && !is_quoted;
    if (is_quoted && *next == '\\' && next + 1 != end) ++next;
    if (is_quoted) continue;
    if (*next == '#') {
      next = std::find(next, end, '\n') - 1;
      continue;
    }
    if (braces == 0 && next != start && ((*next == '\n' && brackets == 0) || *next == '}')) break;
    if (*next == '{') ++braces;
    if (*next == '}' && braces != 0) --braces;
    if (with_brackets && (*next == '(' || *next == '[')) ++brackets;
    if (brackets != 0 && (*next == ')' || *next == ']')) --brackets;
  }
  return next;
}

}  // namespace

const char* skip_gap(const char* next, const char* end, bool over_lines) {
  constexpr std::string_view no_break_space = "\xC2\xA0";
  while (next != end) {
    if (*next == ' ' || *next == '\t' || *next == '\r' || (*next == '\n' && over_lines)) {
      ++next;
    } else if (*next == '#') {
      next = std::find(next, end, '\n');
    } else if (std::string_view(next, end).starts_with(no_break_space)) {
      next += no_break_space.size();
    } else {
      break;
    }
  }
  return next;
}

bool starts_arrow(const ParseState& state, const char* next) {
  const char* const end = state.source.data() + state.source.size();
  const auto skip_name = [end](const char* from) { return std::find_if_not(from, end, is_in_word); };
  next = skip_gap(next, end, state.is_in_brackets());
  if (next != end && *next == '(') {
    do {
      next = skip_gap(skip_name(skip_gap(next + 1, end, true)), end, true);
    } while (next != end && *next == ',');
    if (next == end || *next++ != ')') return false;
  } else {
    next = skip_name(next);
  }
  return std::string_view(skip_gap(next, end, state.is_in_brackets()), end).starts_with("=>");
}

void refuse_lone_name(const ParseState& state, const char* next) {
  const Phrase& name = state.stack.back();
  const char* const at = skip_gap(next, state.source.data() + state.source.size(), false);
  const std::string_view rest = glimpse(state, at);
  const bool has_more = !rest.empty() && (!first_word(rest).empty() ||
                                          std::string_view("\"([{<:").find(rest.front()) != std::string_view::npos);
  if (name.kind != Phrase::Kind::Name || !has_more || first_word(rest) == "else" || rest.starts_with(":=")) return;
  std::string help(hint_for_word(name.text));
  const std::string_view next_word = rest.substr(0, rest.find_first_of(" ,;#\r\n"));
  if ((name.text == "import" || name.text == "from") && (is_standard_module(next_word) || next_word.ends_with(".l")))
    help = format("write import \"{}\", with the name in quotes", printable(next_word));
  if (help.empty() && !tree::find_builtin(name.text)) help = hint_for_command(name.text);
  if (help.empty() && (rest.front() == '{' || rest.front() == ':')) return;
  if (help.empty())
    help =
        format("write {0} = ... to assign, or {0}(...) to call, with no space before the bracket", abridged(name.text));
  throw TextError{name.text.data(), format("\"{}\" is no command", abridged(name.text)), help};
}

const char* recover(ParseState& state, const char* start, TextError error) {
  const char* const end = state.source.data() + state.source.size();
  // These are names here, so the parser gets stuck only some way behind them.
  const std::string_view before(start, error.at < start ? start : error.at);
  for (const std::string_view word : {"= function(", "= function (", "(function(", " function(", "lambda "}) {
    if (before.find(word) != std::string_view::npos && before.find_first_of("\n\"") == std::string_view::npos)
      error.help = hint_for_word("function");
  }
  // A bracket that is never closed must not swallow the rest of the file.
  const bool is_at_bracket = error.at != end && (*error.at == '(' || *error.at == '[');
  const char* next = start;
  while (next == start || next < error.at) next = skip_command(next, end, !is_at_bracket);
  state.has_skipped_to_end = next == end;
  state.errors->push_back(std::move(error));
  return next;
}

void fold_phrase(ParseState& state, std::size_t first_child, Phrase::Kind kind, std::string_view text) {
  const auto first = state.stack.begin() + static_cast<std::ptrdiff_t>(first_child);
  Phrase parent{kind, text, {std::make_move_iterator(first), std::make_move_iterator(state.stack.end())}};
  state.stack.erase(first, state.stack.end());
  state.stack.push_back(std::move(parent));
}

void refuse_nesting(const char* at, const char* what) {
  throw TextError{at, format("{} are nested deeper than the limit of {}", what, grouped(limits::nesting)),
                  "spread this over several commands"};
}

void refuse_unexpected(const ParseState& state, const char* at, const char* wanted, const char* help) {
  const std::string_view rest = glimpse(state, at);
  // An "if" that was taken for part of a value may have started the next command.
  if (state.is_in_brackets() && (first_word(rest) == "then" || rest.starts_with('{')) &&
      std::find(state.open_bracket, at, '\n') != at && std::string_view(wanted) == "\"else\"") {
    refuse_unclosed(state, state.open_bracket, at, *state.open_bracket == '(' ? ')' : ']');
  }
  if (rest.empty() || rest.front() == '\n') {
    const std::string_view before(state.source.data(), at);
    const std::size_t sign = before.find_last_of("#\n ");
    // Lua's length of a list is a comment here.
    if (sign != std::string_view::npos && before[sign] == '#' && sign + 1 < before.size()) {
      const bool is_colour = parts::is_web_colour_without_sign(first_word(before.substr(sign + 1)));
      help = is_colour ? R"(# starts a comment; a colour stands in quotes, as in "#ff8000")"
                       : "# starts a comment; for a length, write len(x)";
    }
    throw TextError{at, format("expected {}, but found the end of the {}", wanted, rest.empty() ? "file" : "line"),
                    help};
  }
  if (rest.front() == '"') throw TextError{at, format("expected {}, but found a text", wanted), help};
  const std::string_view word = first_word(rest);
  const std::string hint = word.empty()
                               ? hint_for_sign(state.source, static_cast<std::size_t>(at - state.source.data()))
                               : std::string(hint_for_word(word));
  throw TextError{at,
                  format("expected {}, but found \"{}\"", wanted,
                         word.empty() ? to_utf8(to_code_points(rest).front()) : abridged(word, 20)),
                  hint.empty() ? help : hint};
}

void refuse_unclosed(const ParseState& state, const char* opening, const char* at, char close) {
  const std::string_view rest = glimpse(state, at);
  // Brackets go on over lines, until something turns up that only a command can hold.
  const bool is_in_next_command =
      std::find(opening, at, '\n') != at && !rest.empty() && (!first_word(rest).empty() || rest.front() == '=');
  if (rest.empty() || rest.front() == '{' || rest.front() == '}' || is_in_next_command) {
    throw TextError{opening, format("this {} is never closed", close == '}' ? "brace" : "bracket"),
                    format("add \"{}\" where it should end", close)};
  }
  refuse_unexpected(state, at, format("\"{}\"", close).c_str(),
                    first_word(rest) == "for" ? "a comprehension stands in [ ]: [x for x in list]"
                    : rest.starts_with('=')   ? "== compares; only a call takes a named argument"
                                              : "");
}

}  // namespace llang::text
