#include "palette/token_list.hpp"

#include <algorithm>
#include <array>

#include "base/format.hpp"
#include "base/suggest.hpp"
#include "base/unicode.hpp"
#include "llang/diagnostic.hpp"

namespace llang::palette {
namespace {

using partmap::Meaning;
using partmap::Token;

TokenEntry character_entry(char32_t character, const partmap::PartMap& map) {
  std::vector<std::string> numbers = map.parts(character);
  const Meaning meaning = map.meaning(numbers.front());
  const char* const kind = partmap::is_digit(character) ? "digit brick or tile"
                           : character < U'a'           ? "punctuation"
                                                        : "letter brick or tile";
  return {meaning, character == U' ' ? "space" : to_utf8(character), kind,
          partmap::is_digit(character) ? "spells a number" : "a character of a text", std::move(numbers)};
}

std::string key_of(const TokenEntry& entry) {
  if (entry.meaning.token == Token::Character) return to_utf8(entry.meaning.character);
  return partmap::is_fixed(entry.meaning.token) ? std::string(partmap::info(entry.meaning.token).key) : entry.word;
}

bool starts_a_word_in(std::string_view text, std::string_view start) {
  for (std::size_t at = text.find(start); at != std::string_view::npos; at = text.find(start, at + 1)) {
    if (at == 0 || text[at - 1] == ' ' || text[at - 1] == '-') return true;
  }
  return false;
}

// "multiply" and "loops" should find "multiplies" and "loop".
std::string_view stem(std::string_view word) {
  return word.size() > 4 && (word.ends_with('y') || word.ends_with('s')) ? word.substr(0, word.size() - 1) : word;
}

std::string remark_on(const std::string& number, const partmap::PartMap& map) {
  const Meaning meaning = map.meaning(number);
  const std::string part = printable(abridged(number));
  if (meaning.token == Token::Dress) return part + " is dress: a head may wear it anywhere in its step.\n";
  if (meaning.holds_arguments) return part + " is the smiley: a head that starts out holding the arguments.\n";
  if (meaning.token == Token::Head) return part + " is a head: a variable of its own.\n";
  if (meaning.token == Token::Ordinary) {
    return format("{} is an ordinary part: it stands for itself, or is decoration.{}\n", part,
                  map.near_misses(number).empty() ? "" : " It is easily taken for:");
  }
  const std::string word =
      meaning.token == Token::Character ? to_utf8(meaning.character) : std::string(partmap::info(meaning.token).word);
  const bool needs_toolbox = meaning.needs_toolbox && meaning.token != Token::Toolbox;
  return format("{} means \"{}\"{}.\n", part, word, needs_toolbox ? " in a file with a toolbox" : "");
}

// "2x4", "1x2x5"
bool is_size(std::string_view word) {
  constexpr std::size_t most_digits = 2;
  return word.find_first_not_of("0123456789x") == std::string_view::npos && word.find('x') <= most_digits &&
         !word.starts_with('x');
}

[[noreturn]] void refuse(const std::string& word, const std::vector<TokenEntry>& all) {
  std::vector<std::string> words;
  for (const TokenEntry& entry : all) {
    if (entry.meaning.token != Token::Character) words.insert(words.end(), {key_of(entry), entry.name});
  }
  const auto likely = is_size(word) ? std::nullopt : closest_spelling(word, words);
  throw Failure(ExitStatus::WrongCall,
                error(format("no token is called \"{}\"", abridged(word)),
                      likely ? format("did you mean \"{}\"?", *likely) : "lrun parts, with no word, lists them all"));
}

std::string padded(const std::string& text, std::size_t width) {
  const std::string shown = printable(text);
  return shown + std::string(width + 2 - std::min(width, to_code_points(shown).size()), ' ');
}

std::string numbers_of(const TokenEntry& entry) {
  if (entry.meaning == Meaning{Token::Head}) {
    return entry.numbers.empty() ? "any other head" : entry.numbers.front() + ", or any other head";
  }
  std::string text;
  for (const std::string& number : entry.numbers) text += (text.empty() ? "" : " ") + number;
  return text.empty() ? "none" : text;
}

}  // namespace

std::vector<TokenEntry> list_tokens(const partmap::PartMap& map) {
  std::vector<TokenEntry> entries{
      {{Token::Head}, "head", "minifig head", "a variable, one for each face", map.spare_heads()},
      {{.token = Token::Head, .holds_arguments = true},
       "args",
       "smiley head",
       "holds the arguments",
       map.argument_heads()}};
  for (const partmap::TokenInfo& fixed : partmap::fixed_tokens) {
    entries.push_back({{fixed.token, partmap::is_of_toolbox(fixed.token)},
                       std::string(fixed.word),
                       map.name(fixed.token),
                       std::string(fixed.purpose),
                       map.parts(fixed.token)});
  }
  for (const char32_t character : map.characters()) entries.push_back(character_entry(character, map));
  std::ranges::stable_sort(entries, {}, [](const TokenEntry& entry) { return entry.meaning.needs_toolbox; });
  return entries;
}

TokenSearch find_tokens(const std::string& word, const partmap::PartMap& map) {
  const std::vector<TokenEntry> all = list_tokens(map);
  const std::string lower = to_lower(word);
  std::string number = partmap::plain_number(word);
  TokenSearch answer;
  if (const auto older = map.from_bricklink(number)) {
    answer.remark = format("{} is BrickLink's number for {}.\n", number, *older);
    number = *older;
  }
  const auto take = [&](const auto& matches) {
    std::ranges::copy_if(all, std::back_inserter(answer.entries), matches);
    return !answer.entries.empty();
  };
  const auto is_called_so = [&](const TokenEntry& entry) { return entry.word == lower || key_of(entry) == lower; };
  const auto is_described_so = [&](const TokenEntry& entry) {
    return is_called_so(entry) ||
           starts_a_word_in(to_lower(format("{} {} {}", key_of(entry), entry.name, entry.does)), stem(lower));
  };
  // A letter, or a word such as "or", would be found in half of the descriptions.
  constexpr std::size_t longest_exact_word = 2;
  if (to_code_points(lower).size() <= longest_exact_word && take(is_called_so)) return answer;

  const Meaning meaning = map.meaning(number);
  const bool is_number =
      meaning.token != Token::Ordinary || lower.ends_with(".dat") ||
      (partmap::is_part_number(number) && !is_size(number) && number.find_first_of("0123456789") <= 1);
  if (!is_number) {
    if (!take(is_described_so)) refuse(word, all);
    return answer;
  }
  answer.remark += remark_on(number, map);
  const std::vector<Meaning> meant = meaning.token == Token::Ordinary ? map.near_misses(number) : std::vector{meaning};
  if (take([&](const TokenEntry& entry) { return std::ranges::find(meant, entry.meaning) != meant.end(); }))
    return answer;
  const auto has_longer_number = [&](const TokenEntry& entry) {
    return std::ranges::any_of(entry.numbers, [&](const std::string& own) { return own.starts_with(number); });
  };
  if (!number.empty() && take(has_longer_number)) answer.remark += "These tokens have numbers that start so:\n";
  return answer;
}

std::string token_table(std::span<const TokenEntry> entries) {
  if (entries.empty()) return {};
  using Row = std::array<std::string, 4>;
  std::vector<Row> rows{{"Means", "Part", "Does", "Numbers"}};
  for (const TokenEntry& entry : entries) rows.push_back({entry.word, entry.name, entry.does, numbers_of(entry)});
  std::array<std::size_t, 3> widths{};
  for (const Row& row : rows) {
    for (std::size_t column = 0; column < widths.size(); ++column)
      widths[column] = std::max(widths[column], to_code_points(printable(row[column])).size());
  }
  const auto line_for = [&](const Row& row) {
    return padded(row[0], widths[0]) + padded(row[1], widths[1]) + padded(row[2], widths[2]) + row[3] + '\n';
  };
  std::string text;
  for (std::size_t index = 0; index < entries.size(); ++index) {
    const bool needs_toolbox = entries[index].meaning.needs_toolbox;
    if (index == 0 || needs_toolbox != entries[index - 1].meaning.needs_toolbox) {
      if (needs_toolbox) text += format("{}In a file with a toolbox alone in a step:\n", index == 0 ? "" : "\n");
      text += line_for(rows.front());
    }
    text += line_for(rows[index + 1]);
  }
  return text;
}

}  // namespace llang::palette
