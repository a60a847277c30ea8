#include "inventory/shops.hpp"

#include <algorithm>
#include <map>

#include "base/format.hpp"
#include "ldraw/list_commands.hpp"
#include "parts/colours.hpp"

namespace llang::inventory {
namespace {

using parts::Shop;

std::optional<int> colour_in(Shop shop, const Lot& lot) {
  const parts::ColourFacts* const facts = lot.has_own_colour ? nullptr : parts::find_colour(lot.colour);
  if (facts == nullptr) return std::nullopt;
  return shop == Shop::BrickLink ? facts->bricklink : facts->rebrickable;
}

// The part maps know Studio's numbers for the tokens. Any other number stays as it is.
std::string ldraws_number_for(const std::string& studios, const partmap::PartMap& map) {
  if (const partmap::Token token = map.meaning(studios).token; partmap::is_fixed(token)) {
    for (const std::string& part : map.parts(token)) {
      if (map.studio_number(part) == studios) return part;
    }
  }
  return map.number(studios);
}

// A library's keywords name the shops' numbers too, but nothing says whether the shop still lists those.
std::optional<std::string> number_in(Shop shop, const Lot& lot, const parts::Catalogue& catalogue,
                                     const partmap::PartMap& map) {
  const bool is_bricklinks = lot.part.is_named_by_bricklink();
  if (is_bricklinks) {
    if (auto listed = parts::shop_number_by_bricklinks(shop, lot.number)) return listed;
  }
  if (lot.part.is_custom()) return std::nullopt;
  const bool is_ldraws = !is_bricklinks && parts::is_official(lot.number);
  const std::string ldraws = is_ldraws ? lot.number : ldraws_number_for(lot.number, map);
  if (is_bricklinks && ldraws == lot.number) return std::nullopt;
  for (const std::string& number : catalogue.numbers_of(ldraws)) {
    if (auto listed = parts::shop_number(shop, number)) return listed;
  }
  return std::nullopt;
}

std::string reason_to_leave_out(Shop shop, const Lot& lot, bool has_number) {
  if (has_number) return format("no {} number is known for the colour", parts::name_of(shop));
  if (ldraw::is_drawn_from_segments(lot.number)) return "a flexible part that is drawn without its number";
  return lot.part.is_custom() ? "the model's own part" : format("no {} number is known", parts::name_of(shop));
}

struct Item {
  std::string number;
  int colour = 0;
  std::uint64_t quantity = 0;
};

// BrickLink's upload refuses an XML declaration.
std::string as_wanted_list(const std::vector<Item>& items) {
  std::string text = "<INVENTORY>\n";
  for (const auto& [number, colour, quantity] : items) {
    text += format("<ITEM><ITEMTYPE>P</ITEMTYPE><ITEMID>{}</ITEMID><COLOR>{}</COLOR><MINQTY>{}</MINQTY></ITEM>\n",
                   number, colour, quantity);
  }
  return text + "</INVENTORY>\n";
}

std::string as_csv(const std::vector<Item>& items) {
  std::string text = "Part,Color,Quantity\n";
  for (const auto& [number, colour, quantity] : items) text += format("{},{},{}\n", number, colour, quantity);
  return text;
}

}  // namespace

Order order_from(Shop shop, const std::vector<Lot>& lots, const parts::Catalogue& catalogue,
                 const partmap::PartMap& map) {
  Order order;
  std::vector<Item> items;
  // Lots that LDraw tells apart may be one item there, and a list must not have an item twice.
  std::map<std::pair<std::string, int>, std::size_t> indices;
  for (const Lot& lot : lots) {
    const std::optional<std::string> number = number_in(shop, lot, catalogue, map);
    const std::optional<int> colour = colour_in(shop, lot);
    if (!number || !colour) {
      order.left_out.push_back({lot, reason_to_leave_out(shop, lot, number.has_value())});
      continue;
    }
    const auto [entry, is_new] = indices.try_emplace({*number, *colour}, items.size());
    if (is_new) items.push_back({*number, *colour});
    items[entry->second].quantity += lot.quantity;
  }
  std::ranges::stable_sort(items, std::greater(), &Item::quantity);
  order.text = shop == Shop::BrickLink ? as_wanted_list(items) : as_csv(items);
  return order;
}

}  // namespace llang::inventory
