#include "inventory/lists.hpp"

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "base/format.hpp"
#include "base/unicode.hpp"

namespace llang::inventory {
namespace {

using Json = nlohmann::ordered_json;
using Row = std::array<std::string, 4>;

Row row_for(const Lot& lot, const std::string& last) {
  return {grouped(lot.quantity), lot.number, lot.colour_name, last};
}

std::vector<std::string> table_of(const std::vector<Row>& rows) {
  constexpr std::size_t widest = 32;
  std::size_t number_width = 1;
  std::size_t colour_width = 1;
  for (const auto& [count, number, colour, last] : rows) {
    number_width = std::clamp(number.size(), number_width, widest);
    colour_width = std::clamp(colour.size(), colour_width, widest);
  }
  std::vector<std::string> lines;
  lines.reserve(rows.size());
  for (const auto& [count, number, colour, last] : rows) {
    std::string line = format("{:>7}  {:{}}  {:{}}  {}", count, printable(number), number_width, printable(colour),
                              colour_width, printable(last));
    lines.push_back(line.erase(line.find_last_not_of(' ') + 1));
  }
  return lines;
}

std::string marked_title(const Lot& lot) {
  const char* const mark = lot.availability == parts::Availability::Rare       ? "(rare)"
                           : lot.availability == parts::Availability::NotKnown ? "(not known in this colour)"
                                                                               : "";
  return lot.title.empty() ? mark : format("{}  {}", lot.title, mark);
}

Json availability_as_json(parts::Availability availability) {
  switch (availability) {
    case parts::Availability::Current: return "current";
    case parts::Availability::Rare: return "rare";
    case parts::Availability::NotKnown: return "not-known";
    case parts::Availability::NotJudged: break;
  }
  return nullptr;
}

std::uint64_t parts_in(const std::vector<Lot>& lots) {
  std::uint64_t parts = 0;
  for (const Lot& lot : lots) parts += lot.quantity;
  return parts;
}

}  // namespace

std::vector<std::string> aligned(const std::vector<Remark>& remarks) {
  std::vector<Row> rows;
  rows.reserve(remarks.size());
  for (const auto& [lot, text] : remarks) rows.push_back(row_for(lot, text));
  return table_of(rows);
}

std::string lots_as_text(const std::vector<Lot>& lots) {
  std::vector<Row> rows{{"Count", "Part", "Colour", "Title"}};
  for (const Lot& lot : lots) rows.push_back(row_for(lot, marked_title(lot)));
  std::string text;
  for (const std::string& line : table_of(rows)) text.append(line) += '\n';
  return text + format("{} in {}\n", counted(parts_in(lots), "part"), counted(lots.size(), "lot"));
}

std::string lots_as_json(const std::vector<Lot>& lots) {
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
    entry["availability"] = availability_as_json(lot.availability);
  }
  return json.dump(2, ' ', true, Json::error_handler_t::replace) + '\n';
}

}  // namespace llang::inventory
