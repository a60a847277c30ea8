#include "parts/tables.hpp"

#include <array>
#include <charconv>
#include <string>

#include "base/lines.hpp"
#include "ldraw/line.hpp"

namespace llang::parts {
namespace {

using namespace std::string_view_literals;

// In the order of Table.
constexpr std::array<std::string_view, 4> table_texts{
#include "colours.inc"
    ,
#include "part-colours.inc"
    ,
#include "regular-parts.inc"
    ,
#include "shop-numbers.inc"
};

}  // namespace

std::vector<std::string_view> rows_of(Table table, std::string_view kind) {
  std::vector<std::string_view> rows;
  for (std::string_view rest = table_texts[static_cast<std::size_t>(table)]; !rest.empty();) {
    std::string_view row = take_line(rest);
    if (row.starts_with('#') || !row.starts_with(kind)) continue;
    if (kind.empty() || ldraw::take_word(row) == kind) rows.push_back(row);
  }
  return rows;
}

std::optional<std::string_view> find_row(Table table, std::string_view kind, std::string_view key) {
  if (key.find(' ') != std::string_view::npos) return std::nullopt;
  const std::string start = std::string(kind).append(" ").append(key).append(" ");
  for (std::string_view rows = table_texts[static_cast<std::size_t>(table)]; !rows.empty();) {
    const std::string_view before = rows.substr(0, rows.substr(0, rows.size() / 2).rfind('\n') + 1);
    std::string_view after = rows.substr(before.size());
    const std::string_view row = take_line(after);
    if (row.starts_with(start)) return row.substr(start.size());
    rows = row < start ? after : before;
  }
  return std::nullopt;
}

int take_integer(std::string_view& row, int base) {
  const std::string_view word = ldraw::take_word(row);
  int number = 0;
  std::from_chars(word.data(), word.data() + word.size(), number, base);
  return number;
}

}  // namespace llang::parts
