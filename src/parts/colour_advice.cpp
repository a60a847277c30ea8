#include "parts/colour_advice.hpp"

#include <algorithm>
#include <tuple>
#include <vector>

#include "base/format.hpp"
#include "parts/appearance.hpp"
#include "parts/colours.hpp"
#include "parts/part_colours.hpp"

namespace llang::parts {
namespace {

// Null if none can be ordered. Being see-through or plain matters more than the hue, and the table's RGB shows neither.
const ColourFacts* most_alike(const ColourFacts& wanted, const std::vector<ldraw::Colour>& codes) {
  std::vector<const ColourFacts*> choices;
  for (const ldraw::Colour code : codes) {
    const ColourFacts* const facts = find_colour(code);
    if (facts != nullptr && facts->bricklink && facts->rebrickable) choices.push_back(facts);
  }
  const Appearance appearance(wanted.rgb);
  const auto best = std::ranges::min_element(choices, {}, [&](const ColourFacts* choice) {
    return std::tuple(is_see_through(choice->code) != is_see_through(wanted.code),
                      has_special_finish(*choice) && !has_special_finish(wanted),
                      appearance.distance_squared(Appearance(choice->rgb)));
  });
  return best == choices.end() ? nullptr : *best;
}

std::optional<std::string_view> mould_that_is(Availability wanted, std::string_view number, ldraw::Colour colour) {
  for (const std::string_view other : other_moulds(number)) {
    if (availability(other, colour) == wanted) return other;
  }
  return std::nullopt;
}

std::string other_colour(std::string_view number, const ColourFacts& wanted) {
  const PartColours colours = colours_of_part(number);
  if (const ColourFacts* const sold = most_alike(wanted, colours.current))
    return format("the nearest colour that it is sold in is {}", sold->name);
  const ColourFacts* const made = most_alike(wanted, colours.rare);
  return made == nullptr ? "choose another part" : format("it is rare in every colour; the nearest is {}", made->name);
}

}  // namespace

std::optional<ColourAdvice> advice_on_colour(std::string_view number, ldraw::Colour colour) {
  if (!is_material(colour)) return std::nullopt;
  const Availability found = availability(number, colour);
  const bool is_rare = found == Availability::Rare;
  if (found != Availability::NotKnown && !(is_rare && is_see_through(colour))) return std::nullopt;
  if (const auto sold = mould_that_is(Availability::Current, number, colour))
    return ColourAdvice{is_rare ? "rare" : "not known", format("use {}, which is sold in that colour", *sold)};
  if (is_rare) return std::nullopt;
  const auto made = mould_that_is(Availability::Rare, number, colour);
  return ColourAdvice{"not known", made ? format("use {}, which was made in that colour, but is rare", *made)
                                        : other_colour(number, *find_colour(colour))};
}

}  // namespace llang::parts
