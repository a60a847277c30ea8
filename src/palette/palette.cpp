#include <algorithm>
#include <iterator>

#include "assemble/layout.hpp"
#include "palette/token_list.hpp"

namespace llang::palette {
namespace {

using partmap::Token;

constexpr std::size_t heads_shown = 12;
constexpr double widest_row = 520;  // in LDraw units, without the gaps

// Each is a step of its own, so that an editor lists it apart.
enum class Group : std::uint8_t { Core, Heads, Digits, Letters, Toolbox };

Group group_of(const partmap::Meaning& meaning) {
  if (meaning.needs_toolbox) return Group::Toolbox;
  if (meaning.token == Token::Character) return partmap::is_digit(meaning.character) ? Group::Digits : Group::Letters;
  return meaning.token == Token::Head ? Group::Heads : Group::Core;
}

std::vector<std::string> numbers_in(Group group, std::span<const TokenEntry> entries) {
  std::vector<std::string> numbers;
  for (const TokenEntry& entry : entries) {
    if (group_of(entry.meaning) != group || entry.numbers.empty() || entry.meaning.token == Token::Stop) continue;
    const std::size_t count = entry.meaning == partmap::Meaning{Token::Head} ? heads_shown : 1;
    const auto chosen = std::span(entry.numbers).first(std::min(count, entry.numbers.size()));
    numbers.insert(entry.meaning.holds_arguments ? numbers.begin() : numbers.end(), chosen.begin(), chosen.end());
  }
  return numbers;
}

}  // namespace

std::string palette(std::span<const TokenEntry> entries, const partmap::PartMap& map, parts::Catalogue& catalogue) {
  assemble::RowLayout layout;
  std::vector<std::string> numbers = map.parts(Token::Stop);
  numbers.resize(std::min<std::size_t>(numbers.size(), 1));
  for (const Group group : {Group::Core, Group::Heads, Group::Digits, Group::Letters, Group::Toolbox}) {
    std::ranges::move(numbers_in(group, entries), std::back_inserter(numbers));
    double width = 0;
    for (const std::string& number : numbers) {
      assemble::LayoutItem item = assemble::token_item(number, map, catalogue);
      width += item.box.extent(0);
      if (width > widest_row) {
        layout.end_row();
        width = item.box.extent(0);
      }
      layout.add_space();
      layout.add(std::move(item));
    }
    if (!numbers.empty()) layout.end_step();
    numbers.clear();
  }
  return "0 The parts of L\n0 Name: palette.ldr\n"
         "0 // Copy from here. The stop sign comes first, so nothing in this model runs; lrun parts names them all.\n" +
         layout.text();
}

}  // namespace llang::palette
