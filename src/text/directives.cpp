#include "text/directives.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "text/hints.hpp"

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

const char* recover(ParseState& state, const char* start, Mistake mistake) {
  const char* const end = state.source.data() + state.source.size();
  // Two words in a row, as in `let x`: the first may be another language's keyword.
  const std::string_view first = first_word(glimpse(state, skip_gap(start, end, false)));
  const bool is_second_word = mistake.at == skip_gap(first.data() + first.size(), end, false) &&
                              !first_word(glimpse(state, mistake.at)).empty();
  if (is_second_word && !hint_for_word(first).empty()) mistake.help = hint_for_word(first);
  // A bracket that is never closed must not swallow the rest of the file.
  const bool is_at_bracket = mistake.at != end && (*mistake.at == '(' || *mistake.at == '[');
  const char* next = start;
  while (next == start || next < mistake.at) next = skip_command(next, end, !is_at_bracket);
  state.has_skipped_to_end = next == end;
  state.mistakes->push_back(std::move(mistake));
  return next;
}

void fold_phrase(ParseState& state, std::size_t first_child, Phrase::Kind kind, std::string_view text) {
  const auto first = state.stack.begin() + static_cast<std::ptrdiff_t>(first_child);
  Phrase parent{kind, text, {std::make_move_iterator(first), std::make_move_iterator(state.stack.end())}};
  state.stack.erase(first, state.stack.end());
  state.stack.push_back(std::move(parent));
}

void refuse_nesting(const char* at, const char* what) {
  throw Mistake{at, format("{} are nested deeper than the limit of {}", what, grouped(limits::nesting)),
                "spread this over several commands"};
}

void refuse_unexpected(const ParseState& state, const char* at, const char* wanted, const char* help) {
  const std::string_view rest = glimpse(state, at);
  if (rest.empty() || rest.front() == '\n') {
    throw Mistake{at, format("expected {}, but found the end of the {}", wanted, rest.empty() ? "file" : "line"), help};
  }
  if (rest.front() == '"') throw Mistake{at, format("expected {}, but found a text", wanted), help};
  const std::string_view word = first_word(rest);
  const std::string_view hint = word.empty()
                                    ? hint_for_sign(state.source, static_cast<std::size_t>(at - state.source.data()))
                                    : hint_for_word(word);
  throw Mistake{at,
                format("expected {}, but found \"{}\"", wanted,
                       word.empty() ? to_utf8(to_code_points(rest).front()) : abridged(word, 20)),
                std::string(hint.empty() ? help : hint)};
}

void refuse_unclosed(const ParseState& state, const char* opening, const char* at, char close) {
  const std::string_view rest = glimpse(state, at);
  // Brackets go on over lines, until something turns up that only a command can hold.
  const bool is_in_next_command =
      std::find(opening, at, '\n') != at && !rest.empty() && (!first_word(rest).empty() || rest.front() == '=');
  if (rest.empty() || rest.front() == '{' || rest.front() == '}' || is_in_next_command) {
    throw Mistake{opening, format("this {} is never closed", close == '}' ? "brace" : "bracket"),
                  format("add \"{}\" where it should end", close)};
  }
  refuse_unexpected(state, at, format("\"{}\"", close).c_str(), "");
}

}  // namespace llang::text
