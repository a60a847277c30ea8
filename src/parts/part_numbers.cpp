#include "parts/part_numbers.hpp"

#include <unordered_map>

#include "ldraw/line.hpp"
#include "partmap/facts.hpp"
#include "parts/tables.hpp"

namespace llang::parts {
namespace {

using ShopNumber = std::optional<std::string_view>;

ShopNumber number_in_row(Shop shop, std::string_view ldraw_number, std::string_view columns) {
  if (shop == Shop::Rebrickable) ldraw::take_word(columns);
  const std::string_view word = ldraw::take_word(columns);
  return word == "-" ? std::nullopt : std::optional(word == "=" ? ldraw_number : word);
}

// BrickLink may sell several moulds as one item. If Rebrickable tells them apart, its number is not known.
std::unordered_map<std::string_view, ShopNumber> rebrickables_by_bricklinks() {
  std::unordered_map<std::string_view, ShopNumber> numbers;
  for (std::string_view row : rows_of(Table::ShopNumbers, "part")) {
    const std::string_view number = ldraw::take_word(row);
    const ShopNumber bricklink = number_in_row(Shop::BrickLink, number, row);
    if (!bricklink) continue;
    const ShopNumber rebrickable = number_in_row(Shop::Rebrickable, number, row);
    const auto entry = numbers.try_emplace(*bricklink, rebrickable).first;
    if (entry->second != rebrickable) entry->second.reset();
  }
  return numbers;
}

}  // namespace

std::string_view name_of(Shop shop) { return shop == Shop::BrickLink ? "BrickLink" : "Rebrickable"; }

bool is_official(std::string_view number) { return find_row(Table::ShopNumbers, "part", number).has_value(); }

bool is_official_file(std::string_view name) { return is_official(partmap::plain_number(name)); }

std::optional<std::string_view> next_number(std::string_view number) {
  const std::optional<std::string_view> listed = find_row(Table::ShopNumbers, "same", number);
  return listed ? listed : find_row(Table::RegularParts, "same", number);
}

std::optional<std::string> shop_number(Shop shop, std::string_view number) {
  const std::optional<std::string_view> row = find_row(Table::ShopNumbers, "part", number);
  return std::optional<std::string>(row ? number_in_row(shop, number, *row) : std::nullopt);
}

std::optional<std::string> shop_number_by_bricklinks(Shop shop, std::string_view bricklink_number) {
  static const auto numbers = rebrickables_by_bricklinks();
  const auto found = numbers.find(bricklink_number);
  if (found == numbers.end()) return std::nullopt;
  return std::optional<std::string>(shop == Shop::BrickLink ? found->first : found->second);
}

}  // namespace llang::parts
