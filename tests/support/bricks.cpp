#include "support/bricks.hpp"

#include <sstream>
#include <stdexcept>

#include "base/unicode.hpp"
#include "partmap/part_map.hpp"

namespace llang::test {
namespace {

std::string spelt(std::string_view characters) {
  std::string lines;
  for (const char32_t character : to_code_points(characters)) {
    lines += part_line(partmap::PartMap().parts(character == U'_' ? U' ' : character).at(0) + ".dat");
  }
  return lines;
}

std::string lines_for(const std::string& word) {
  if (word == ";") return "0 STEP\n";
  if (word == "args") return part_line(partmap::PartMap().argument_heads().at(0) + ".dat");
  for (const partmap::TokenInfo& token : partmap::fixed_tokens) {
    if (word == token.word || word == token.key) return part_line(partmap::PartMap().parts(token.token).at(0) + ".dat");
  }
  if (word.starts_with('$')) return part_line("3626bp" + word.substr(1) + ".dat");
  if (word.starts_with('@')) return part_line(word.substr(1));
  if (word.starts_with('<')) return part_line(word.substr(1, word.size() - 2) + ".dat");
  if (word.starts_with('"')) return spelt(word.substr(1, word.size() - 2));
  if (word.ends_with(':')) return "0 FILE " + word.substr(0, word.size() - 1) + '\n';
  if (partmap::is_digit(static_cast<unsigned char>(word.front()))) return spelt(word);
  throw std::invalid_argument("the shorthand has no word " + word);
}

}  // namespace

std::string bricks(std::string_view shorthand) {
  std::istringstream words{std::string(shorthand)};
  std::string text;
  for (std::string word; words >> word;) text += lines_for(word);
  return text;
}

std::string part_line(std::string_view name) { return "1 16 0 0 0 1 0 0 0 1 0 0 0 1 " + std::string(name) + '\n'; }

std::string repeated(std::string_view text, std::size_t times) {
  std::string all;
  for (std::size_t copy = 0; copy < times; ++copy) all += text;
  return all;
}

}  // namespace llang::test
