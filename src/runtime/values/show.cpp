#include "runtime/values/show.hpp"

#include "base/format.hpp"
#include "ldraw/line.hpp"
#include "runtime/values/cursor.hpp"
#include "runtime/values/function.hpp"
#include "runtime/values/maps.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/parts.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {
namespace {

void append_cell(std::string& shown, Cell cell) {
  if (cell.is_part()) {
    shown += format("<{}>", (*cursor.parts)[cell.code].number);
  } else {
    append_utf8(shown, cell.code);
  }
}

void append_text(std::string& shown, const Cells& cells, std::size_t most) {
  if (cells.size() == 0) {
    shown += "null";
  } else if (cells.size() == 1 && cells[0].is_part()) {
    append_cell(shown, cells[0]);
    if (cells[0].colour != Cell::unpainted) ldraw::append_colour(shown += " in ", cells[0].colour);
  } else {
    shown += '"';
    for (std::size_t at = 0; at < cells.size() && at <= most; ++at) append_cell(shown, cells[at]);
    shown += '"';
  }
}

// With no list made for it, since it may be shown when memory has run out.
void append_point(std::string& shown, const Point& point, std::size_t most) {
  shown += '(';
  std::string_view separator;
  for (const std::int64_t coordinate : point.coordinates()) {
    if (shown.size() <= 4 * most) shown += format("{}{}", std::exchange(separator, ", "), coordinate);
  }
  shown += ')';
}

void append_value(std::string& shown, View value, std::size_t most);

void append_entries(std::string& shown, const Map& map, std::size_t most) {
  shown += map.size() == 0 ? "[:" : "[";
  std::string_view separator;
  for (const auto [key, value] : map) {
    if (shown.size() > 4 * most) break;
    append_value(shown += std::exchange(separator, ", "), key, most);
    append_value(shown += ": ", value, most);
  }
  shown += ']';
}

void append_value(std::string& shown, View value, std::size_t most) {
  switch (value.kind()) {
    case Kind::Unset: shown += "unset"; return;
    case Kind::Boolean: shown += value.integer() != 0 ? "true" : "false"; return;
    case Kind::Function:
    case Kind::Bound: shown += "the function " + function_of(value).variable->label(); return;
    case Kind::Null:
    case Kind::Cell:
    case Kind::Placed:
    case Kind::Text: return append_text(shown, Cells(value), most);
    case Kind::Integer:
    case Kind::Real:
    case Kind::Big: shown += format_number(value); return;
    case Kind::Packed: return append_point(shown, Point(value), most);
    case Kind::Map: return append_entries(shown, as_map(value), most);
    case Kind::Vector: shown += "vec"; break;
    case Kind::List: break;
  }
  const auto& items = value.list().items;
  shown += '(';
  for (std::size_t at = 0; at < items.size() && shown.size() <= 4 * most; ++at) {
    if (at != 0) shown += ", ";
    append_value(shown, items[at], most);
  }
  shown += items.size() == 1 && value.is(Kind::List) ? ",)" : ")";
}

}  // namespace

std::string show(View value, std::size_t most) {
  std::string shown;
  append_value(shown, value, most);
  return printable(abridged(shown, most));
}

std::string show_plain(View text) {
  std::string shown;
  for (const Cell cell : Cells(text)) append_cell(shown, cell);
  return printable(shown);
}

}  // namespace llang::runtime
