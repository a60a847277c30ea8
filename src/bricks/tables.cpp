#include "bricks/tables.hpp"

#include <array>
#include <charconv>

#include "base/lines.hpp"
#include "ldraw/line.hpp"

namespace llang::bricks {
namespace {

// In the order of Table.
constexpr std::array<const char*, 3> table_texts{
#include "colours.inc"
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

int take_integer(std::string_view& row, int base) {
  const std::string_view word = ldraw::take_word(row);
  int number = 0;
  std::from_chars(word.data(), word.data() + word.size(), number, base);
  return number;
}

}  // namespace llang::bricks
