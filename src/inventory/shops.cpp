#include "inventory/shops.hpp"

#include <algorithm>
#include <map>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "bricks/colours.hpp"
#include "bricks/tables.hpp"
#include "ldraw/library.hpp"
#include "ldraw/line.hpp"

namespace llang::inventory {
namespace {

constexpr std::string_view figures = "0123456789";

// Only such a number reaches a shop's file, so nothing there needs escaping, or can be a spreadsheet's formula.
bool is_safe_number(std::string_view number) {
  return !number.empty() && number.find_first_not_of("0123456789abcdefghijklmnopqrstuvwxyz") == std::string_view::npos;
}

// The shops share the number of a mould, such as 3001 or 3794b. Each catalogue numbers prints and stickers its own way.
bool is_mould_number(std::string_view number) {
  const std::size_t digits = std::min(number.find_first_not_of(figures), number.size());
  const std::string_view rest = number.substr(digits);
  const bool is_assembly = rest.size() == 3 && rest[0] == 'c' && rest.find_first_not_of(figures, 1) == rest.npos;
  return digits > 0 && (rest.size() <= 1 || is_assembly);
}

class ShopNumbers {
 public:
  ShopNumbers(Shop shop, const bricks::Catalogue& catalogue, const partmap::PartMap& map)
      : shop_(shop), catalogue_(catalogue), map_(map) {
    for (std::string_view row : bricks::rows_of(bricks::Table::ShopNumbers, to_lower(name()))) {
      while (!row.empty()) {
        const std::string_view pair = ldraw::take_word(row);
        listed_[pair.substr(0, pair.find('='))] = pair.substr(pair.find('=') + 1);
      }
    }
  }

  [[nodiscard]] std::string name() const { return shop_ == Shop::BrickLink ? "BrickLink" : "Rebrickable"; }

  [[nodiscard]] std::optional<int> of_colour(const Lot& lot) const {
    const bricks::ColourFacts* const facts = lot.has_own_colour ? nullptr : bricks::find_colour(lot.colour);
    if (facts == nullptr) return std::nullopt;
    return shop_ == Shop::BrickLink ? facts->bricklink : facts->rebrickable;
  }

  [[nodiscard]] std::optional<std::string> of_part(const Lot& lot) const {
    const std::optional<std::string> number = look_up(lot);
    return number && is_safe_number(*number) ? number : std::nullopt;
  }

 private:
  [[nodiscard]] std::optional<std::string> look_up(const Lot& lot) const {
    if (shop_ == Shop::BrickLink && lot.part.is_named_by_bricklink()) return lot.number;
    if (lot.part.is_custom() || !partmap::is_part_number(lot.number)) return std::nullopt;
    const std::string known_as(bricks::current_number(map_.number(lot.number)));
    const std::string file = catalogue_.current_file(known_as + ".dat");
    const std::string current = partmap::plain_number(file);
    for (const std::string& number : {lot.number, known_as, current}) {
      if (const auto found = listed_.find(number); found != listed_.end()) return std::string(found->second);
    }
    ldraw::Library* const library = catalogue_.library();
    if (library != nullptr && library->has(file)) {
      const std::string start = to_lower(name()) + ' ';
      for (const std::string& keyword : library->keywords(file)) {
        if (to_lower(keyword).starts_with(start))
          return to_lower(trimmed(std::string_view(keyword).substr(start.size())));
      }
      // A tilde marks a piece of a part, unless the file is only outdated.
      const std::string title = library->title(file);
      if (title.starts_with('~') && title.find("Obsolete") == std::string::npos) return std::nullopt;
    }
    if (catalogue_.is_unknown(lot.part) || !is_mould_number(known_as)) return std::nullopt;
    // LDraw adds letters for moulds that the shops do not tell apart, so a former number is the likelier there.
    return current.starts_with(known_as) ? known_as : current;
  }

  Shop shop_;
  const bricks::Catalogue& catalogue_;
  const partmap::PartMap& map_;
  std::map<std::string_view, std::string_view> listed_;
};

Diagnostic left_out(const Lot& lot, const ShopNumbers& numbers, bool has_colour) {
  const std::string what =
      format("{} x {} in {}", grouped(lot.quantity), abridged(lot.number), abridged(lot.colour_name));
  const std::string cause = !has_colour            ? format("no {} number is known for that colour", numbers.name())
                            : lot.part.is_custom() ? "it is the model's own part"
                                                   : format("no {} number is known for that part", numbers.name());
  const char* const help = has_colour ? "look for it in the shop by its title, and add it there"
                                      : "give it a colour that is sold; in a program, nearest(colour) finds one";
  Place place = lot.first;
  place.excerpt = abridged(lot.title.empty() ? lot.number : lot.title, 80);
  return warning("cannot-order", format("left out {}: {}", what, cause), help, std::move(place));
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

Order order_from(Shop shop, const std::vector<Lot>& lots, const bricks::Catalogue& catalogue,
                 const partmap::PartMap& map) {
  const ShopNumbers numbers(shop, catalogue, map);
  Order order;
  std::vector<Item> items;
  // Lots that LDraw tells apart may be one item there, and a list must not have an item twice.
  std::map<std::pair<std::string, int>, std::size_t> indices;
  std::size_t lots_left_out = 0;
  for (const Lot& lot : lots) {
    const std::optional<std::string> number = numbers.of_part(lot);
    const std::optional<int> colour = numbers.of_colour(lot);
    if (!number || !colour) {
      if (++lots_left_out <= limits::messages) order.warnings.push_back(left_out(lot, numbers, colour.has_value()));
      continue;
    }
    const auto [entry, is_new] = indices.try_emplace({*number, *colour}, items.size());
    if (is_new) items.push_back({*number, *colour});
    items[entry->second].quantity += lot.quantity;
  }
  if (lots_left_out > limits::messages)
    order.warnings.back().notes.push_back("and " + counted(lots_left_out - limits::messages, "more lot"));
  std::ranges::stable_sort(items, std::greater(), &Item::quantity);
  order.text = shop == Shop::BrickLink ? as_wanted_list(items) : as_csv(items);
  return order;
}

}  // namespace llang::inventory
