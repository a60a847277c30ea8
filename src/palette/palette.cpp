#include <algorithm>
#include <iterator>

#include "build/layout.hpp"
#include "palette/token_list.hpp"

namespace llang::palette {
namespace {

using partmap::Token;

constexpr std::size_t heads_shown = 12;
constexpr double widest_row = 520;  // in LDraw units, without the gaps

// Each is a step of its own, so that an editor lists it apart.
enum class Shelf : std::uint8_t { Core, Heads, Digits, Letters, Toolbox };

Shelf shelf_of(const partmap::Meaning& meaning) {
  if (meaning.needs_toolbox) return Shelf::Toolbox;
  if (meaning.token == Token::Character) return partmap::is_digit(meaning.character) ? Shelf::Digits : Shelf::Letters;
  return meaning.token == Token::Head ? Shelf::Heads : Shelf::Core;
}

std::vector<std::string> numbers_on(Shelf shelf, std::span<const PartsEntry> entries) {
  std::vector<std::string> numbers;
  for (const PartsEntry& entry : entries) {
    if (shelf_of(entry.meaning) != shelf || entry.numbers.empty() || entry.meaning.token == Token::Stop) continue;
    const std::size_t count = entry.meaning == partmap::Meaning{Token::Head} ? heads_shown : 1;
    const auto chosen = std::span(entry.numbers).first(std::min(count, entry.numbers.size()));
    numbers.insert(entry.meaning.holds_arguments ? numbers.begin() : numbers.end(), chosen.begin(), chosen.end());
  }
  return numbers;
}

}  // namespace

std::string palette(std::span<const PartsEntry> entries, const partmap::PartMap& map) {
  build::Page page;
  std::vector<std::string> numbers = map.parts(Token::Stop);
  numbers.resize(std::min<std::size_t>(numbers.size(), 1));
  for (const Shelf shelf : {Shelf::Core, Shelf::Heads, Shelf::Digits, Shelf::Letters, Shelf::Toolbox}) {
    std::ranges::move(numbers_on(shelf, entries), std::back_inserter(numbers));
    double width = 0;
    for (const std::string& number : numbers) {
      build::Piece piece = build::token_piece(number, map);
      width += piece.stance.box.width();
      if (width > widest_row) {
        page.end_row();
        width = piece.stance.box.width();
      }
      page.add_space();
      page.add(std::move(piece));
    }
    if (!numbers.empty()) page.end_step();
    numbers.clear();
  }
  return "0 The parts of L\n0 Name: palette.ldr\n"
         "0 // Copy from here. The stop sign comes first, so nothing in this model runs; lrun parts names them all.\n" +
         page.text();
}

}  // namespace llang::palette
