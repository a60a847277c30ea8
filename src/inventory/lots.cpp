#include "inventory/lots.hpp"

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>
#include <tuple>

#include "base/files.hpp"
#include "base/format.hpp"
#include "base/unicode.hpp"
#include "bricks/colours.hpp"
#include "ldraw/flatten.hpp"
#include "partmap/facts.hpp"

namespace llang::inventory {
namespace {

using LotKey = std::tuple<std::string, const ldraw::Block*, ldraw::Colour>;

// Two numbers for one part make one lot.
LotKey key_of(const Lot& lot, const bricks::Catalogue& catalogue) {
  if (lot.part.is_custom()) return {lot.number, lot.part.definition, lot.colour};
  if (bricks::is_listed(lot.number)) return {std::string(bricks::current_number(lot.number)), nullptr, lot.colour};
  return {partmap::plain_number(catalogue.current_file(std::string(lot.part.file))), nullptr, lot.colour};
}

std::uint64_t parts_in(const std::vector<Lot>& lots) {
  std::uint64_t parts = 0;
  for (const Lot& lot : lots) parts += lot.quantity;
  return parts;
}

}  // namespace

std::vector<Lot> count_lots(ldraw::Model& model, const bricks::Catalogue& catalogue, std::uint64_t most_parts) {
  std::vector<Lot> lots;
  std::map<LotKey, std::size_t> by_key;
  std::map<std::tuple<std::string_view, const ldraw::Block*, ldraw::Colour>, std::size_t> by_spelling;
  const auto lot_for = [&](const ldraw::PlacedPart& part) {
    Lot lot{.part = {part.name, &model, part.definition},
            .number = partmap::plain_number(part.name),
            .colour = part.pose.colour,
            .first =
                part.document == nullptr ? Place{display_name(model.main().path)} : part.document->place_of(part.line)};
    const auto [entry, is_new] = by_key.try_emplace(key_of(lot, catalogue), lots.size());
    if (is_new) lots.push_back(std::move(lot));
    return entry->second;
  };
  const auto own_colours =
      bricks::colours_defined_by(ldraw::flatten_model(model, most_parts, [&](const ldraw::PlacedPart& part) {
        const auto [entry, is_new] = by_spelling.try_emplace({part.name, part.definition, part.pose.colour});
        if (is_new) entry->second = lot_for(part);
        ++lots[entry->second].quantity;
      }));
  for (Lot& lot : lots) {
    lot.title = catalogue.title(lot.part);
    const auto own = own_colours.find(lot.colour);
    // Some editors copy LDraw's own definitions into the file.
    lot.has_own_colour = own != own_colours.end() && (bricks::find_colour(own->second) == nullptr ||
                                                      bricks::find_colour(own->second)->code != lot.colour);
    lot.colour_name = lot.has_own_colour ? own->second : bricks::colour_name(lot.colour);
  }
  std::ranges::stable_sort(lots, [](const Lot& one, const Lot& other) {
    return std::tie(other.quantity, one.number, one.colour) < std::tie(one.quantity, other.number, other.colour);
  });
  return lots;
}

std::string lots_as_text(const std::vector<Lot>& lots) {
  constexpr std::size_t widest = 32;
  std::size_t number_width = std::string_view("Part").size();
  std::size_t colour_width = std::string_view("Colour").size();
  for (const Lot& lot : lots) {
    number_width = std::clamp(lot.number.size(), number_width, widest);
    colour_width = std::clamp(lot.colour_name.size(), colour_width, widest);
  }
  const auto row = [&](std::string_view count, std::string_view number, std::string_view colour,
                       std::string_view title) {
    std::string line = format("{:>7}  {:{}}  {:{}}  {}", count, printable(number), number_width, printable(colour),
                              colour_width, printable(title));
    return line.erase(line.find_last_not_of(' ') + 1) + '\n';
  };
  std::string text = row("Count", "Part", "Colour", "Title");
  for (const Lot& lot : lots) text += row(grouped(lot.quantity), lot.number, lot.colour_name, lot.title);
  return text + format("{} in {}\n", counted(parts_in(lots), "part"), counted(lots.size(), "lot"));
}

std::string lots_as_json(const std::vector<Lot>& lots) {
  using Json = nlohmann::ordered_json;
  Json json;
  json["version"] = 1;
  json["parts"] = parts_in(lots);
  Json& entries = json["lots"] = Json::array();
  for (const Lot& lot : lots) {
    Json& entry = entries.emplace_back();
    entry["part"] = lot.number;
    entry["title"] = lot.title.empty() ? Json() : Json(lot.title);
    entry["colour"] = lot.colour;
    entry["colour_name"] = lot.colour_name;
    entry["quantity"] = lot.quantity;
  }
  return json.dump(2, ' ', true, Json::error_handler_t::replace) + '\n';
}

}  // namespace llang::inventory
