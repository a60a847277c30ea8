#include "syntax/brick_source.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/unicode.hpp"

namespace llang::syntax {
namespace {

constexpr std::size_t widest_excerpt = 100;
constexpr std::size_t longest_run = 40;

// One word of an excerpt, or a run of characters.
struct ExcerptWord {
  std::string text;
  bool is_marked = false;
};

std::string part_number(const Word& word, const Step& step) {
  const ldraw::Document& document = *step.block->document;
  return abridged(partmap::plain_number(document.names[document.parts[word.part].name]));
}

// Takes a number or a text off the front of the words.
std::string take_run(std::span<const Word>& words) {
  const auto is_digit = [&](std::size_t at) {
    return words[at].token == Token::Character && partmap::is_digit(words[at].value);
  };
  const bool is_number = is_digit(0);
  std::string run;
  std::size_t size = 0;
  for (; words[size].token == Token::Character; ++size) {
    if (is_number && !is_digit(size) && !(words[size].value == U'.' && is_digit(size + 1))) break;
    append_utf8(run, words[size].value);
  }
  words = words.subspan(size);
  return is_number ? abridged(run, longest_run) : format("\"{}\"", abridged(run, longest_run));
}

// Sets the excerpt to as many words around the marked one as fit.
void set_excerpt(Place& place, const std::vector<ExcerptWord>& shown) {
  const auto marked = std::ranges::find_if(shown, &ExcerptWord::is_marked);
  auto first = marked == shown.end() ? shown.begin() : marked;
  auto last = first;
  for (std::size_t width = 0; width < widest_excerpt && (first != shown.begin() || last != shown.end());) {
    if (last != shown.end()) width += (last++)->text.size() + 2;
    if (first != shown.begin()) width += (--first)->text.size() + 2;
  }
  if (first != shown.begin()) place.excerpt = "...";
  for (auto next_shown = first; next_shown != last; ++next_shown) {
    if (!place.excerpt.empty()) place.excerpt += "  ";
    if (next_shown == marked) {
      place.mark_begin = place.excerpt.size();
      place.mark_size = next_shown->text.size();
    }
    place.excerpt += next_shown->text;
  }
  if (last != shown.end()) place.excerpt += "  ...";
}

}  // namespace

const Step& BrickSource::step_at(Position position) {
  const auto [document, part] = reader_->find(position);
  reader_->read(document->block_of(part), document->place_of(part).step - 1, step_);
  return step_;
}

std::string BrickSource::in_words(const Word& word) const {
  if (word.token == Token::Head) return reader_->heads()[word.value].label();
  if (partmap::is_fixed(word.token)) return std::string(partmap::info(word.token).word);
  if (word.token == Token::Unreadable) return "?";
  if (word.token == Token::Submodel) return format("submodel \"{}\"", abridged(word.block->name));
  return format("<{}>", part_number(word, step_));
}

Place BrickSource::locate(Position position) {
  const auto [document, part] = reader_->find(position);
  std::vector<ExcerptWord> shown;
  std::span<const Word> words = step_at(position).words;
  for (const Word* next = words.data(); next->token != Token::End; next = words.data()) {
    if (next->dress == part) shown.push_back({in_words({.token = Token::Dress, .part = part}), true});
    std::string text = next->token == Token::Character ? take_run(words) : in_words(*next);
    if (next->token != Token::Character) words = words.subspan(1);
    shown.push_back({std::move(text), next->part <= part && part <= (words.data() - 1)->part});
  }
  if (words.front().dress == part) shown.push_back({in_words({.token = Token::Dress, .part = part}), true});
  Place place = document->place_of(part);
  set_excerpt(place, shown);
  return place;
}

std::uint32_t BrickSource::step_number(Position position) {
  const auto [document, part] = reader_->find(position);
  return document->place_of(part).step;
}

std::string BrickSource::hint(Position position) {
  const std::vector<Word>& words = step_at(position).words;
  const auto idle = std::ranges::find_if(words, [](const Word& word) { return partmap::is_token(word.with_toolbox); });
  if (idle == words.end()) return {};
  const std::string word = idle->with_toolbox == Token::Character ? to_utf8(idle->value)
                                                                  : std::string(partmap::info(idle->with_toolbox).word);
  return format("the part {} means \"{}\" only if {} stands alone in a step of this file", part_number(*idle, step_),
                word, reader_->map().describe(Token::Toolbox));
}

std::string describe(const Word& word, const Step& step, const StepReader& reader) {
  if (word.token == Token::End) return "the end of the step";
  if (word.token == Token::Head) return reader.heads()[word.value].label();
  if (word.token == Token::Character) return format("the \"{}\"", to_utf8(word.value));
  if (word.is_submodel) return format("the submodel \"{}\"", abridged(word.block->name));
  if (word.token == Token::Unreadable) return "the next part";
  if (!partmap::is_fixed(word.token)) return format("the part {}", part_number(word, step));
  const ldraw::Document& document = *step.block->document;
  const bool is_mapped = reader.map().meaning(document.names[document.parts[word.part].name]).token != word.token;
  if (is_mapped) return format("the \"{}\" ({})", partmap::info(word.token).word, part_number(word, step));
  return "the " + reader.map().name(word.token);
}

}  // namespace llang::syntax
