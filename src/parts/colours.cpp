#include "parts/colours.hpp"

#include <algorithm>
#include <charconv>
#include <unordered_map>
#include <vector>

#include "base/format.hpp"
#include "base/lines.hpp"
#include "base/suggest.hpp"
#include "base/unicode.hpp"
#include "ldraw/line.hpp"
#include "parts/tables.hpp"

namespace llang::parts {
namespace {

// 0x2RRGGBB is solid and 0x3RRGGBB see-through. The rest are mixtures of two colours, from early LDraw.
constexpr ldraw::Colour first_clear_direct_colour = 0x3000000;
constexpr ldraw::Colour first_mixed_colour = 0x4000000;
constexpr ldraw::Colour last_mixed_colour = 0x7FFFFFF;

constexpr ldraw::Colour last_of_the_unbroken_codes = 47;

struct ColourTable {
  std::vector<ColourFacts> colours;  // by code
  std::unordered_map<std::string, std::size_t> by_name;
  std::vector<std::string> names;  // as they are looked up
};

// "Light_Bluish_Gray" gives "light bluish grey".
std::string colour_key(std::string_view name) {
  std::string spaced = to_lower(name);
  std::ranges::replace_if(
      spaced, [](char letter) { return letter == '_' || letter == '-'; }, ' ');
  std::string key;
  for (std::string_view rest = trimmed(spaced); !rest.empty();) {
    const std::string_view word = ldraw::take_word(rest);
    key.append(key.empty() ? "" : " ").append(word == "gray" ? "grey" : word);
  }
  return key;
}

std::optional<int> take_shop_number(std::string_view& row) {
  const bool is_known = !row.starts_with('-');
  const int number = take_integer(row);
  return is_known ? std::optional(number) : std::nullopt;
}

ColourTable read_colours() {
  ColourTable table;
  for (std::string_view row : rows_of(Table::Colours)) {
    ColourFacts colour{.code = take_integer(row),
                       .rgb = take_integer(row, 16),
                       .alpha = take_integer(row),
                       .bricklink = take_shop_number(row),
                       .rebrickable = take_shop_number(row),
                       .is_common = ldraw::take_word(row) == "*"};
    colour.name = row.substr(0, row.find(' '));
    std::ranges::replace(colour.name, '_', ' ');
    while (!row.empty()) {
      table.names.push_back(colour_key(ldraw::take_word(row)));
      table.by_name.emplace(table.names.back(), table.colours.size());
    }
    table.colours.push_back(std::move(colour));
  }
  return table;
}

const ColourTable& colour_table() {
  static const ColourTable table = read_colours();
  return table;
}

}  // namespace

std::span<const ColourFacts> all_colours() { return colour_table().colours; }

const ColourFacts* find_colour(ldraw::Colour code) {
  const std::vector<ColourFacts>& colours = colour_table().colours;
  const auto found = std::ranges::lower_bound(colours, code, {}, &ColourFacts::code);
  return found != colours.end() && found->code == code ? &*found : nullptr;
}

const ColourFacts* find_colour(std::string_view name) {
  const ColourTable& table = colour_table();
  const auto found = table.by_name.find(colour_key(name));
  return found == table.by_name.end() ? nullptr : &table.colours[found->second];
}

std::optional<ldraw::Colour> colour_called(std::string_view name) {
  if (!name.starts_with('#')) {
    const ColourFacts* const facts = find_colour(name);
    return facts != nullptr ? std::optional(facts->code) : std::nullopt;
  }
  if (name.size() != 4 && name.size() != 7) return std::nullopt;
  std::string digits;
  for (const char digit : name.substr(1)) digits.append(name.size() == 4 ? 2 : 1, digit);
  const char* const end = digits.data() + digits.size();
  std::uint32_t rgb = 0;
  if (std::from_chars(digits.data(), end, rgb, 16).ptr != end) return std::nullopt;
  return ldraw::first_direct_colour | static_cast<ldraw::Colour>(rgb);
}

bool is_web_colour_without_sign(std::string_view word) {
  return word.size() == 6 && colour_called("#" + std::string(word));
}

std::optional<std::string> suggest_colour(std::string_view name) {
  const std::string key = colour_key(name);
  const std::vector<std::string>& names = colour_table().names;
  // Every grey, say, is called light or dark. Today's grey is the bluish one.
  for (const char* const start : {"light bluish ", "medium ", "dark ", "bright ", "pearl ", "metallic ", "trans "}) {
    if (colour_table().by_name.contains(start + key)) return start + key;
  }
  return closest_spelling(key, names);
}

bool is_defined_colour(ldraw::Colour colour) {
  // Most models need no more than these, and are spared the table.
  if (colour >= 0 && colour <= last_of_the_unbroken_codes) return true;
  return (colour >= ldraw::first_direct_colour && colour <= last_mixed_colour) || find_colour(colour) != nullptr;
}

bool is_material(ldraw::Colour colour) {
  return colour != ldraw::inherited_colour && colour != ldraw::edge_colour && find_colour(colour) != nullptr;
}

bool is_see_through(ldraw::Colour colour) {
  const ColourFacts* const facts = find_colour(colour);
  return facts == nullptr ? colour >= first_clear_direct_colour && colour < first_mixed_colour : facts->alpha < 255;
}

std::string colour_name(ldraw::Colour colour) {
  if (const ColourFacts* const facts = find_colour(colour)) return facts->name;
  if (colour < ldraw::first_direct_colour || colour >= first_mixed_colour) return format("colour {}", colour);
  return format("{}#{:06X}", is_see_through(colour) ? "Trans " : "", colour & 0xFFFFFF);
}

std::map<ldraw::Colour, std::string> colours_defined_by(std::string_view lines) {
  std::map<ldraw::Colour, std::string> names;
  for (std::string_view line : lines_of(lines)) {
    const std::optional<ldraw::Colour> code = ldraw::parse_colour(ldraw::defined_code(line));
    ldraw::take_word(line);
    ldraw::take_word(line);
    if (code) names.emplace(*code, ldraw::take_word(line));
  }
  return names;
}

std::map<ldraw::Colour, std::string> own_colours_in(std::string_view lines) {
  std::map<ldraw::Colour, std::string> names = colours_defined_by(lines);
  std::erase_if(names, [](const auto& entry) {
    const ColourFacts* const ldraws = find_colour(entry.second);
    return ldraws != nullptr && ldraws->code == entry.first;
  });
  return names;
}

}  // namespace llang::parts
