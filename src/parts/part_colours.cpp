#include "parts/part_colours.hpp"

#include <algorithm>
#include <optional>

#include "ldraw/line.hpp"
#include "parts/colours.hpp"
#include "parts/part_numbers.hpp"
#include "parts/tables.hpp"

namespace llang::parts {
namespace {

// The number that the table has the part under; empty if it has none.
std::string_view number_with_colours(std::string_view number) {
  for (int moves = 0; moves <= most_renumberings && !number.empty(); ++moves) {
    if (find_row(Table::PartColours, "part", number)) return number;
    if (const auto other = find_row(Table::PartColours, "same", number)) return *other;
    number = next_number(number).value_or("");
  }
  return {};
}

// LDraw has a code for black rubber, say, which the shops sell as black.
bool holds_colour(const std::vector<ldraw::Colour>& codes, ldraw::Colour colour) {
  if (std::ranges::binary_search(codes, colour)) return true;
  const ColourFacts* const wanted = find_colour(colour);
  return wanted != nullptr && wanted->bricklink && std::ranges::any_of(codes, [&](ldraw::Colour code) {
           const ColourFacts* const listed = find_colour(code);
           return listed != nullptr && listed->bricklink == wanted->bricklink;
         });
}

}  // namespace

PartColours colours_of_part(std::string_view number) {
  std::string_view row = find_row(Table::PartColours, "part", number_with_colours(number)).value_or("");
  PartColours colours;
  while (!row.empty() && !row.starts_with('/')) colours.current.push_back(take_integer(row));
  ldraw::take_word(row);
  while (!row.empty()) colours.rare.push_back(take_integer(row));
  return colours;
}

Availability availability(std::string_view number, ldraw::Colour colour) {
  const PartColours colours = colours_of_part(number);
  if (holds_colour(colours.current, colour)) return Availability::Current;
  if (holds_colour(colours.rare, colour)) return Availability::Rare;
  return colours.current.empty() && colours.rare.empty() ? Availability::NotJudged : Availability::NotKnown;
}

std::vector<std::string_view> other_moulds(std::string_view number) {
  std::vector<std::string_view> moulds;
  std::string_view row = find_row(Table::PartColours, "like", number_with_colours(number)).value_or("");
  while (!row.empty()) moulds.push_back(ldraw::take_word(row));
  return moulds;
}

}  // namespace llang::parts
