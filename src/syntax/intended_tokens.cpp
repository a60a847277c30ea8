#include "syntax/intended_tokens.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "syntax/brick_source.hpp"

namespace llang::syntax {
namespace {

using partmap::Meaning;

// What has gone before in a step calls for a command, for the rest of a condition, or for values.
enum class Clause : std::uint8_t { Command, Condition, Row, Coordinates };

bool is_operand(Token token) {
  return token == Token::Head || token == Token::Character || token == Token::True || token == Token::False ||
         token == Token::Null || token == Token::Input || token == Token::Submodel;
}

bool opens_value(Token token) {
  return is_operand(token) || token == Token::Open || token == Token::Call || token == Token::Minus ||
         token == Token::Not || token == Token::Random;
}

// Walks along a step, and tells which tokens could stand in place of the word it has reached.
class TokenPlace {
  using enum partmap::Token;

 public:
  TokenPlace(const Step& step, StepOutcome outcome, bool assumes_toolbox)
      : step_(&step), is_code_(outcome == StepOutcome::Code), assumes_toolbox_(assumes_toolbox) {
    for (const Word& word : step.words) {
      if (token_of(word) == Close) last_close_ = &word;
    }
  }

  [[nodiscard]] const Word& word() const { return step_->words[index_]; }

  void advance() {
    const Token token = token_of(word());
    // A loop needs no "then": its action starts where two values meet.
    if (clause_ == Clause::Condition && !has_if_ && token == Head && is_operand(at(-1))) enter(Clause::Command);
    if (partmap::is_token(token)) ++tokens_in_clause_;
    if (token == If || token == While) enter(Clause::Condition);
    if (token == Then || token == Else) enter(Clause::Command);
    if (token == Print || token == Clip || token == Return) enter(Clause::Row);
    if (token == PrintAt) enter(Clause::Coordinates);
    has_if_ |= token == If;
    ++index_;
  }

  [[nodiscard]] bool fits(const Meaning& meaning) const {
    switch (meaning.token) {
      case Clip: return fits_clip();
      case Print: return starts_command() && (opens_value(at(1)) || follows_then());
      case If:
      case While:
      case PrintAt: return starts_command() && opens_value(at(1));
      case For:
      case Define: return starts_command() && at(1) == Head;
      case Return: return starts_command() && (opens_value(at(1)) || follows_then());
      case Toolbox: return stands_alone();
      case Stop: return stands_alone() || ends_action();
      case Break:
      case Continue: return ends_action();
      case Then: return !is_code_ && clause_ == Clause::Condition && follows_value() && at(1) != Then;
      case Else: return has_if_ && follows_action() && (makes_command(at(1)) || at(1) == Submodel || at(2) == Clip);
      case Equals:
      case Less:
      case Greater: return !is_code_ && clause_ == Clause::Condition && joins_values();
      case And:
      case Or:
      case Item: return joins_values();
      case Minus:
      case Times:
      case Divide:
      case Remainder: return ends_number() && starts_number();
      case Paint: return clause_ != Clause::Command && tokens_in_clause_ + is_literal(-1) > 0 && starts_number();
      case Not: return clause_ != Clause::Command && opens_value(at(1)) && at(1) != Character;
      case Random: return clause_ != Clause::Command && starts_number();
      case Input: return clause_ != Clause::Command || at(-2) == For;
      case True:
      case False: return clause_ == Clause::Condition && !follows_value();
      case Null:
      case Comma: return clause_ == Clause::Coordinates && ends_number() && starts_number();
      case Open:
      case Call: return last_close_ != nullptr && last_close_ > &word() && (meaning.token == Open || is_operand(at(1)));
      case Character: return fits_character(meaning.character);
      case Ordinary:
      case Dress:
      case Head:
      case Submodel:
      case Unreadable:
      case End:
      case Plus:
      case Close: break;
    }
    return false;
  }

 private:
  [[nodiscard]] Token token_of(const Word& word) const {
    return assumes_toolbox_ && word.token == Ordinary ? word.with_toolbox : word.token;
  }

  [[nodiscard]] const Word& word_at(int offset) const { return step_->neighbour(word(), offset); }

  [[nodiscard]] Token at(int offset) const { return token_of(word_at(offset)); }
  [[nodiscard]] bool is_literal(int offset) const { return at(offset) == Ordinary; }
  [[nodiscard]] bool is_digit(int offset) const {
    return at(offset) == Character && partmap::is_digit(word_at(offset).value);
  }

  void enter(Clause clause) {
    clause_ = clause;
    tokens_in_clause_ = 0;
  }

  // In a step that reads well, what stands before a command is decoration.
  [[nodiscard]] bool starts_command() const {
    return !is_code_ && clause_ == Clause::Command && tokens_in_clause_ == 0 && !makes_command(at(1));
  }
  [[nodiscard]] bool stands_alone() const { return step_->parts().size() == 1; }
  [[nodiscard]] bool ends_action() const { return !is_code_ && follows_then() && at(1) == End; }
  [[nodiscard]] bool follows_then() const { return at(-1) == Then || at(-1) == Else; }
  [[nodiscard]] bool follows_value() const { return is_operand(at(-1)) || at(-1) == Close; }
  [[nodiscard]] bool follows_action() const { return clause_ != Clause::Condition && !follows_then(); }
  [[nodiscard]] bool joins_values() const { return follows_value() && opens_value(at(1)); }
  [[nodiscard]] bool ends_number() const { return follows_value() && (at(-1) != Character || is_digit(-1)); }
  [[nodiscard]] bool starts_number() const { return opens_value(at(1)) && (at(1) != Character || is_digit(1)); }

  [[nodiscard]] bool fits_clip() const {
    if (starts_command()) return at(1) == Head && opens_value(at(2));
    if (is_code_ || clause_ != Clause::Command || tokens_in_clause_ != 1 || at(-1) != Head) return false;
    return opens_value(at(1)) || (is_literal(1) && at(2) == End);
  }

  // As a literal, a punctuation tile prints just as it would as a character.
  [[nodiscard]] bool fits_character(char32_t character) const {
    if (character == U' ') return clause_ != Clause::Command && (at(-1) == Character || at(1) == Character);
    if (character == U'.') return is_digit(-1) && is_digit(1);
    return partmap::is_digit(character) && clause_ != Clause::Command;
  }

  const Step* step_;
  bool is_code_;
  bool assumes_toolbox_;
  const Word* last_close_ = nullptr;
  std::size_t index_ = 0;
  Clause clause_ = Clause::Command;
  std::size_t tokens_in_clause_ = 0;
  bool has_if_ = false;
};

std::size_t count_tokens(const Step& step) {
  const auto words = step.parts();
  return static_cast<std::size_t>(std::ranges::count_if(words, partmap::is_token, &Word::token));
}

// Among many ordinary parts, a clip is just a clip.
bool is_mostly_building(const Step& step) { return step.parts().size() > 2 * count_tokens(step) + 1; }

std::vector<Meaning> lookalikes(const Word& word, const Step& step, StepOutcome outcome, const StepReader& reader) {
  // A comparison that is thrown away: this brick has a clip too.
  if (word.token == Token::Equals && outcome == StepOutcome::Nothing) return {{Token::Clip}};
  if (word.token != Token::Ordinary || word.is_submodel) return {};
  const ldraw::Document& document = *step.block->document;
  return reader.map().near_misses(document.names[document.parts[word.part].name]);
}

std::string name_of(const Meaning& meaning, const partmap::PartMap& map) {
  return meaning.token == Token::Character ? format("the \"{}\"", word_for(meaning)) : "the " + map.name(meaning.token);
}

std::string swap_advice(const IntendedToken& miss, const Step& step, const StepReader& reader) {
  const partmap::PartMap& map = reader.map();
  std::string advice = "swap " + describe(*miss.word, step, reader);
  for (const Meaning& meaning : miss.meanings) {
    const std::vector<std::string> numbers =
        meaning.token == Token::Character ? map.parts(meaning.character) : map.parts(meaning.token);
    advice += format("{} for {}", &meaning == miss.meanings.data() ? "" : ", or", name_of(meaning, map));
    if (!numbers.empty()) advice += format(" ({})", numbers.front());
    if (meaning.token != Token::Character) advice += format(", which means \"{}\"", word_for(meaning));
  }
  return advice;
}

}  // namespace

std::vector<IntendedToken> find_near_misses(const Step& step, StepOutcome outcome, const StepReader& reader) {
  std::vector<IntendedToken> found;
  if (is_mostly_building(step)) return found;
  for (TokenPlace place(step, outcome, false); place.word().token != Token::End; place.advance()) {
    std::vector<Meaning> meanings = lookalikes(place.word(), step, outcome, reader);
    std::erase_if(meanings, [&](const Meaning& meaning) {
      const bool is_of_use =
          meaning.token == Token::Toolbox ? !step.has_toolbox : step.has_toolbox || !meaning.needs_toolbox;
      return !is_of_use || !place.fits(meaning);
    });
    if (!meanings.empty()) found.push_back({&place.word(), std::move(meanings)});
  }
  return found;
}

std::vector<IntendedToken> find_toolbox_parts(const Step& step, StepOutcome outcome) {
  std::vector<IntendedToken> found;
  if (step.has_toolbox || count_tokens(step) == 0) return found;
  for (TokenPlace place(step, outcome, true); place.word().token != Token::End; place.advance()) {
    const Meaning meaning{place.word().with_toolbox, true, false, place.word().value};
    if (place.fits(meaning)) found.push_back({&place.word(), {meaning}});
  }
  return found;
}

std::string word_for(const Meaning& meaning) {
  return meaning.token == Token::Character ? to_utf8(meaning.character)
                                           : std::string(partmap::info(meaning.token).word);
}

std::string toolbox_advice(const partmap::PartMap& map) {
  return format("put {} alone in a step of this file's main model", map.describe(Token::Toolbox));
}

std::optional<std::string> likely_fix(const Step& step, const StepReader& reader) {
  const std::vector<IntendedToken> misses = find_near_misses(step, StepOutcome::Error, reader);
  if (!misses.empty()) return swap_advice(misses.front(), step, reader);
  if (is_mostly_building(step) || find_toolbox_parts(step, StepOutcome::Error).empty()) return std::nullopt;
  return toolbox_advice(reader.map());
}

Diagnostic near_miss_warning(const IntendedToken& miss, const Step& step, StepOutcome outcome, const StepReader& reader,
                             SourceMap& source) {
  const Token found = miss.word->token;
  const std::string fault = partmap::is_fixed(found) && partmap::is_token(found)
                                ? format("means \"{}\"", partmap::info(found).word)
                                : "is not " + name_of(miss.meanings.front(), reader.map());
  return warning("near-miss",
                 format("{} {}, so {}", describe(*miss.word, step, reader), fault,
                        outcome == StepOutcome::Nothing ? "this step does nothing" : "it is an ordinary part"),
                 swap_advice(miss, step, reader), source.locate(step.position(*miss.word)));
}

}  // namespace llang::syntax
