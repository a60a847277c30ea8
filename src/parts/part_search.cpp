#include "parts/part_search.hpp"

#include <algorithm>
#include <tuple>

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "ldraw/line.hpp"
#include "partmap/facts.hpp"
#include "partmap/token.hpp"
#include "parts/regular_parts.hpp"

namespace llang::parts {
namespace {

bool is_figure(char sign) { return partmap::is_digit(static_cast<unsigned char>(sign)); }
bool is_size(const std::string& word) {
  return is_figure(word.front()) && is_figure(word.back()) && word.find('x') < word.size();
}

// "Slope 45 2 x 1" gives slope, 45 and 1x2: a size is one word, with its shorter side first.
std::vector<std::string> search_words(std::string_view text) {
  std::string spaced = to_lower(text);
  std::ranges::replace_if(
      spaced, [](char sign) { return std::string_view("\"(),").find(sign) != std::string_view::npos; }, ' ');
  std::vector<std::string> words;
  for (std::string_view rest = trimmed(spaced); !rest.empty();) {
    const std::string_view word = ldraw::take_word(rest);
    const bool goes_on = !words.empty() && is_figure(words.back().front()) &&
                         (words.back().ends_with('x') ? is_figure(word.front()) : word == "x");
    (goes_on ? words.back() : words.emplace_back()).append(word);
  }
  for (std::string& word : words) {
    if (!is_size(word)) continue;
    const std::string one = word.substr(0, word.find('x'));
    const std::string other = word.substr(one.size() + 1, word.find('x', one.size() + 1) - one.size() - 1);
    if (std::pair(other.size(), other) < std::pair(one.size(), one))
      word.replace(0, one.size() + 1 + other.size(), other + 'x' + one);
  }
  return words;
}

// Numbers and single letters must be whole; other words may stop short.
bool fits_word(const std::string& wanted, const std::string& word) {
  if (!is_figure(wanted.back()) && wanted.size() > 1) return word.starts_with(wanted);
  return word == wanted || word.starts_with(wanted + 'x');
}

}  // namespace

bool has_size(std::string_view words) { return std::ranges::any_of(search_words(words), is_size); }

std::vector<FoundPart> search_titles(std::string_view words, ldraw::Library* library) {
  const std::vector<std::string> wanted = search_words(words);
  std::vector<FoundPart> found;
  const auto consider = [&](std::string_view number, std::string title) {
    const std::vector<std::string> own = search_words(title);
    const auto is_in_title = [&](const std::string& one) {
      return std::ranges::any_of(own, [&](const std::string& word) { return fits_word(one, word); });
    };
    if (!wanted.empty() && std::ranges::all_of(wanted, is_in_title))
      found.push_back({std::string(number), std::move(title)});
  };
  for (const std::string_view number : regular_numbers()) consider(number, regular_title(number).value_or(""));
  for (const std::string& file : library == nullptr ? std::vector<std::string>() : library->part_names()) {
    const std::string number = partmap::plain_number(file);
    if (is_listed(number)) continue;
    // These signs mark second numbers, and pieces of parts.
    if (std::string title = library->title(file); title.find_first_of("~=_|") != 0) consider(number, std::move(title));
  }
  // A title starts with what the part is, so "Window 1 x 2" is a window, and "Glass for Window" is not.
  const auto is_that_thing = [&](const FoundPart& part) {
    return to_lower(part.title.substr(0, wanted.front().size())) == wanted.front();
  };
  std::ranges::sort(found, {}, [&](const FoundPart& part) {
    return std::tuple(unprinted(part.number).has_value(), find_regular(part.number) == nullptr, !is_that_thing(part),
                      part.title.size(), std::string_view(part.title), std::string_view(part.number));
  });
  return found;
}

std::string found_parts_table(const std::vector<FoundPart>& parts) {
  constexpr std::size_t most_shown = 60;
  std::string table = format("{:12}{}\n", "Number", "Title");
  for (std::size_t index = 0; index < std::min(parts.size(), most_shown); ++index)
    table += format("{:11} {}\n", printable(parts[index].number), printable(parts[index].title));
  if (parts.size() > most_shown)
    table += format("and {} more; add a word to see them\n", grouped(parts.size() - most_shown));
  return table;
}

}  // namespace llang::parts
