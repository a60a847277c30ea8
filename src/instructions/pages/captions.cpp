#include "instructions/pages/captions.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "base/unicode.hpp"
#include "ldraw/line.hpp"

namespace llang::instructions {
namespace {

// "2 x 8" of "Plate 2 x 8", and "11 long" of "Technic Beam 11". Empty if the title has no size.
std::string size_in(const std::string& title) {
  const auto is_number = [](std::string_view word) {
    return !word.empty() && word.find_first_not_of("0123456789.") == std::string_view::npos;
  };
  for (std::string_view rest = title; !rest.empty();) {
    const std::string word(ldraw::take_word(rest));
    if (!is_number(word)) continue;
    if (ldraw::take_word(rest) == "x") return word + " x " + std::string(ldraw::take_word(rest));
    if (title.starts_with("Technic Beam " + word) || title.starts_with("Technic Axle " + word)) return word + " long";
  }
  return {};
}

// In a small picture, in shade and perhaps in print.
bool look_alike(draw::Rgba one, draw::Rgba other) {
  int squares = 0;
  for (const unsigned shift : {0U, 8U, 16U}) {
    const int difference = static_cast<int>(one >> shift & 255U) - static_cast<int>(other >> shift & 255U);
    squares += difference * difference;
  }
  return squares < 100 * 100;
}

}  // namespace

std::vector<Caption> captions_of(const Assemblies& assemblies) {
  constexpr std::size_t most_compared = 200;
  const std::vector<inventory::Lot>& lots = assemblies.lots;
  std::vector<Caption> captions;
  std::map<std::pair<std::string, ldraw::Colour>, std::set<std::string>> numbers_by_look;
  std::map<std::string, std::vector<draw::Rgba>> colours_by_number;
  for (std::size_t lot = 0; lot < lots.size(); ++lot) {
    const std::string& size = captions.emplace_back(Caption{abridged(size_in(lots[lot].title), 12)}).size;
    numbers_by_look[{size, lots[lot].colour}].insert(lots[lot].number);
    if (!assemblies.lot_parts[lot].empty())
      colours_by_number[lots[lot].number].push_back(assemblies.lot_parts[lot][0].colour);
  }
  for (std::size_t lot = 0; lot < lots.size(); ++lot) {
    auto& [size, detail] = captions[lot];
    const bool is_size_shared = numbers_by_look[{size, lots[lot].colour}].size() > 1;
    if (size.empty() || is_size_shared) (size.empty() ? size : detail) = abridged(lots[lot].number, 12);
    if (assemblies.lot_parts[lot].empty()) continue;
    const std::vector<draw::Rgba>& colours = colours_by_number[lots[lot].number];
    const auto is_like_it = [&](draw::Rgba other) { return look_alike(assemblies.lot_parts[lot][0].colour, other); };
    if (colours.size() > most_compared || std::ranges::count_if(colours, is_like_it) > 1)
      detail += (detail.empty() ? "" : ", ") + abridged(lots[lot].colour_name, 24);
  }
  return captions;
}

}  // namespace llang::instructions
