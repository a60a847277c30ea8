#include "parts/regular_parts.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "base/format.hpp"
#include "ldraw/line.hpp"
#include "partmap/facts.hpp"
#include "parts/tables.hpp"

namespace llang::parts {
namespace {

struct RegularTable {
  std::map<std::string_view, RegularPart> parts;
  std::array<std::vector<PlainPart>, 3> plain;

  [[nodiscard]] const RegularPart* find(std::string_view number) const {
    const auto found = parts.find(current_number(number));
    return found == parts.end() ? nullptr : &found->second;
  }
};

std::vector<Column> read_columns(std::string_view signs) {
  std::vector<Column> columns(1);
  std::uint32_t plate = 1;
  for (const char sign : signs) {
    Column& column = columns.back();
    column.takes_stud |= sign == 'u';
    column.has_stud |= sign == 'o';
    if (sign == '#') column.filled |= plate;
    if (sign == '#' || sign == '+') column.filled_in_the_middle |= plate;
    if (sign == '#' || sign == '+' || sign == '-') column.touched |= plate;
    if (sign != 'u') plate <<= 1;
    if (sign != ',') continue;
    columns.emplace_back();
    plate = 1;
  }
  return columns;
}

RegularTable read_regular_parts() {
  RegularTable table;
  for (std::string_view row : rows_of(Table::RegularParts, "part")) {
    RegularPart part{.number = ldraw::take_word(row)};
    for (int* const size : {&part.left, &part.bottom, &part.front, &part.along_x, &part.plates, &part.along_z})
      *size = take_integer(row);
    part.columns = read_columns(ldraw::take_word(row));
    part.title = row;
    table.parts[part.number] = part;
  }
  for (std::string_view row : rows_of(Table::RegularParts, "plain")) {
    const std::string_view name = ldraw::take_word(row);
    const PlainKind kind = name == "brick" ? PlainKind::Brick : name == "plate" ? PlainKind::Plate : PlainKind::Tile;
    while (!row.empty()) {
      const std::string_view number = ldraw::take_word(row);
      table.plain[static_cast<std::size_t>(kind)].push_back({number, table.find(number)});
    }
  }
  return table;
}

const RegularTable& regular_table() {
  static const RegularTable table = read_regular_parts();
  return table;
}

std::optional<geometry::Box> listed_box(std::string_view kind, std::string_view number) {
  std::optional<std::string_view> row = find_row(Table::RegularParts, kind, unprinted(number).value_or(number));
  if (!row) return std::nullopt;
  geometry::Box box;
  for (ldraw::Vector* const corner : {&box.least, &box.most}) {
    for (double& coordinate : *corner) coordinate = take_integer(*row);
  }
  return box;
}

}  // namespace

std::optional<geometry::Box> listed_outline(std::string_view number) { return listed_box("outline", number); }
std::optional<geometry::Box> listed_room(std::string_view number) { return listed_box("room", number); }

std::optional<std::string_view> unprinted(std::string_view number) {
  const std::size_t digits = number.find_first_not_of("0123456789");
  const std::size_t mark = number.find('p');
  const bool is_print = digits > 0 && mark != std::string_view::npos && mark + 1 < number.size() &&
                        std::ranges::all_of(number.substr(digits, mark - digits), [](char sign) {
                          return (sign >= 'a' && sign <= 'd') || (sign >= '0' && sign <= '9');
                        });
  return is_print ? std::optional(number.substr(0, mark)) : std::nullopt;
}

const RegularPart* find_regular(std::string_view number) {
  return regular_table().find(unprinted(number).value_or(number));
}

std::optional<std::string> regular_title(std::string_view number) {
  const RegularPart* const part = find_regular(number);
  if (part == nullptr) return std::nullopt;
  if (!unprinted(number)) return std::string(part->title);
  const std::string_view title = find_row(Table::RegularParts, "print", number).value_or("* with a print");
  if (!title.starts_with('*')) return std::string(title);
  return format("{}{}", part->title.substr(0, part->title.find(" with")), title.substr(1));
}

bool is_listed(std::string_view number) {
  const auto has_row = [&](const char* kind) { return find_row(Table::RegularParts, kind, number).has_value(); };
  return partmap::is_part_number(number) && (has_row("part") || has_row("same") || has_row("print"));
}

std::string_view current_number(std::string_view number) {
  return find_row(Table::RegularParts, "same", number).value_or(number);
}

std::vector<std::string_view> regular_numbers() {
  std::vector<std::string_view> numbers;
  for (const auto& entry : regular_table().parts) numbers.push_back(entry.first);
  for (std::string_view row : rows_of(Table::RegularParts, "print")) numbers.push_back(ldraw::take_word(row));
  return numbers;
}

std::span<const PlainPart> plain_parts(PlainKind kind) { return regular_table().plain[static_cast<std::size_t>(kind)]; }

const PlainPart* find_plain(PlainKind kind, std::int64_t one_side, std::int64_t other_side) {
  for (const PlainPart& part : plain_parts(kind)) {
    if (part.shape->along_x == std::max(one_side, other_side) && part.shape->along_z == std::min(one_side, other_side))
      return &part;
  }
  return nullptr;
}

ldraw::Matrix turn_for(std::int64_t along_x, std::int64_t along_z) {
  return along_x < along_z ? ldraw::Matrix{0, 0, 1, 0, 1, 0, -1, 0, 0} : ldraw::upright;
}

}  // namespace llang::parts
