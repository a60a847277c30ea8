#pragma once

#include <boost/spirit/home/x3.hpp>
#include <utility>

#include "base/override.hpp"
#include "text/parse/phrase.hpp"

// What the text form's grammar adds to Spirit: parsers build Phrases on a stack, in place of attributes.
namespace llang::text {

namespace x3 = boost::spirit::x3;

struct ParseState {
  std::string_view source;
  std::vector<Phrase> stack;
  TextErrors* errors;
  BracketAfterBracket bracket = BracketAfterBracket::Calls;
  const char* open_bracket = nullptr;  // the innermost, unless braces are
  bool has_skipped_to_end = false;     // after an error, so that no brace can be closed any more
  std::size_t value_depth = 0;
  std::size_t command_depth = 0;
  std::size_t block_depth = 0;

  // There a line's end is only a gap.
  [[nodiscard]] bool is_in_brackets() const { return open_bracket != nullptr; }
};

// A parser that hands the input, the state, and a way to run its subject, to a function.
template <typename Subject, typename Work>
struct Directive : x3::unary_parser<Subject, Directive<Subject, Work>> {
  using attribute_type = x3::unused_type;
  static constexpr bool has_attribute = false;

  constexpr Directive(const Subject& inner, Work given) : x3::unary_parser<Subject, Directive>(inner), work(given) {}

  template <typename Context, typename RuleContext, typename Attribute>
  bool parse(const char*& next, const char* const& end, const Context& context, RuleContext& rule_context,
             Attribute& /*unused*/) const {
    ParseState& state = x3::get<ParseState>(context);
    return work(next, end, state, [&] { return this->subject.parse(next, end, context, rule_context, x3::unused); });
  }

  Work work;
};

template <typename Subject, typename Work>
constexpr auto directive(const Subject& subject, Work work) {
  return Directive<std::decay_t<decltype(x3::as_parser(subject))>, Work>(x3::as_parser(subject), work);
}

// Past blanks and a comment; within brackets, past line ends too.
const char* skip_gap(const char* next, const char* end, bool over_lines);
// Notes an error in the command that starts there, and gives the place to go on from.
const char* recover(ParseState& state, const char* start, TextError error);
void fold_phrase(ParseState& state, std::size_t first_child, Phrase::Kind kind, std::string_view text);
[[noreturn]] void refuse_nesting(const char* at, const char* what);
// Says what stands there instead, unless that is an error of its own.
[[noreturn]] void refuse_unexpected(const ParseState& state, const char* at, const char* wanted, const char* help);
// For what stands at `at`, in place of the bracket or brace that would close the one at `opening`.
[[noreturn]] void refuse_unclosed(const ParseState& state, const char* opening, const char* at, char close);

// For a command that is a lone name with more behind it, as `let x` and `pritn x` are. Otherwise it returns.
void refuse_lone_name(const ParseState& state, const char* next);
// Whether `x =>` or `(x, y) =>` comes next. Trying the grammar would parse every name twice.
bool starts_arrow(const ParseState& state, const char* next);

// Matches nothing, where the function gives true for the state and the place.
template <typename Test>
constexpr auto where(Test test) {
  return directive(x3::eps, [test](const char*& next, const char* /*end*/, ParseState& state, const auto& /*parse*/) {
    return test(state, next);
  });
}

// The subject, after any gap.
template <typename Subject>
constexpr auto token(const Subject& subject) {
  return directive(subject, [](const char*& next, const char* end, ParseState& state, const auto& parse) {
    const char* const start = std::exchange(next, skip_gap(next, end, state.is_in_brackets()));
    if (parse()) return true;
    next = start;
    return false;
  });
}

// Makes a Phrase of the subject, and of the Phrases within it.
template <bool EvenOfOneChild = true, typename Subject>
constexpr auto phrase(Phrase::Kind kind, const Subject& subject) {
  return token(directive(subject, [kind](const char*& next, const char* /*end*/, ParseState& state, const auto& parse) {
    const char* const start = next;
    const std::size_t first_child = state.stack.size();
    if (!parse()) {
      state.stack.resize(first_child);
      return false;
    }
    if (EvenOfOneChild || state.stack.size() != first_child + 1) fold_phrase(state, first_child, kind, {start, next});
    return true;
  }));
}

// The same, but a lone child stands for itself.
template <typename Subject>
constexpr auto phrase_of_several(Phrase::Kind kind, const Subject& subject) {
  return phrase<false>(kind, subject);
}

template <typename Subject>
constexpr auto need(const Subject& subject, const char* wanted, const char* help = "") {
  return directive(subject, [wanted, help](const char*& next, const char* end, ParseState& state, const auto& parse) {
    const char* const start = skip_gap(next, end, state.is_in_brackets());
    if (!parse()) refuse_unexpected(state, start, wanted, help);
    return true;
  });
}

// Matches nothing, but is an error where the subject stands.
template <typename Subject>
constexpr auto never(const Subject& subject, const char* message, const char* help) {
  return directive(subject, [message, help](const char*& next, const char* end, ParseState& state, const auto& parse) {
    const char* const start = skip_gap(next, end, state.is_in_brackets());
    if (parse()) throw TextError{start, message, help};
    return false;
  });
}

template <typename Subject>
constexpr auto enclosed(char open, const Subject& subject, char close) {
  return directive(subject, [open, close](const char*& next, const char* end, ParseState& state, const auto& parse) {
    if (next == end || *next != open) return false;
    const char* const opening = next++;
    const Override changed(state.open_bracket, open == '{' ? nullptr : opening);
    parse();
    next = skip_gap(next, end, state.is_in_brackets());
    if (state.has_skipped_to_end) return true;
    if (next == end || *next != close) refuse_unclosed(state, opening, next, close);
    ++next;
    return true;
  });
}

template <typename Subject>
constexpr auto nested(std::size_t ParseState::*depth, std::size_t limit, const char* what, const Subject& subject) {
  return directive(subject, [=](const char*& next, const char* /*end*/, ParseState& state, const auto& parse) {
    if (state.*depth == limit) refuse_nesting(next - 1, what);
    const Override changed(state.*depth, state.*depth + 1);
    return parse();
  });
}

// Notes an error in the subject, and goes on after it, so that one pass finds them all.
template <typename Subject>
constexpr auto recovering(const Subject& subject) {
  return directive(subject, [](const char*& next, const char* /*end*/, ParseState& state, const auto& parse) {
    const char* const start = next;
    const std::size_t size = state.stack.size();
    try {
      return parse();
    } catch (const TextError& error) {
      state.stack.resize(size);
      next = recover(state, start, error);
      return true;
    }
  });
}

}  // namespace llang::text
