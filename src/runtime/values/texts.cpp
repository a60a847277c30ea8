#include "runtime/values/texts.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <unordered_map>

#include "base/format.hpp"
#include "runtime/values/cursor.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/maps.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/parts.hpp"
#include "runtime/values/show.hpp"

namespace llang::runtime {
namespace {

void append_ascii(Text& text, std::string_view characters) {
  text.cells.append(characters, [](char character) { return Cell{static_cast<char32_t>(character)}; });
}

[[gnu::always_inline]] inline void append_integer(Text& text, std::int64_t number) {
  std::array<char, 24> digits;
  const char* const end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
  for (const char* digit = digits.data(); digit != end; ++digit) text.cells.push_back({static_cast<char32_t>(*digit)});
}

void append_text(Text& text, const Text& more) {
  if (!more.placements.empty()) {
    text.placements.resize(text.cells.size());
    text.placements.insert(text.placements.end(), more.placements.begin(), more.placements.end());
  }
  text.cells.append(more.cells);
}

// No more than it prints as. Lists can share their items, so a small one may print as more than memory holds.
double least_cells(View container, std::unordered_map<const List*, double>& known) {
  const List& list = container.list();
  const std::size_t count = container.is(Kind::Map) ? as_map(container).size() : list.items.size();
  double cells = count == 0 ? 0 : static_cast<double>(count - 1);
  for (const std::span<const Value> members : members_of(container)) {
    for (const Value& item : members) {
      if (!item.is_container()) {
        cells += static_cast<double>(item.is_text() ? Cells(item).size() : 1);
      } else if (item.object().references == 1) {
        cells += least_cells(item, known);
      } else {
        if (!known.contains(&item.list())) known.emplace(&item.list(), least_cells(item, known));
        cells += known[&item.list()];
      }
    }
  }
  return std::min(cells, 1e18);
}

// 1 2 3, or a:1 b:2
void append_member(Text& text, View member) {
  if (member.is(Kind::Map)) {
    poll();
    std::string_view separator;
    for (const auto [key, value] : as_map(member)) {
      append_ascii(text, std::exchange(separator, " "));
      append_member(text, key);
      text.cells.push_back({U':'});
      append_member(text, value);
    }
  } else if (member.is_list_or_vector()) {
    poll();
    for (const Value& item : member.list().items) {
      if (&item != member.list().items.data()) text.cells.push_back({U' '});
      append_member(text, item);
    }
  } else {
    append_cells(text, member.is(Kind::Unset) ? View::integer(0) : member);
  }
}

}  // namespace

Value Cells::slice(std::size_t from, std::size_t to) const {
  const std::size_t placed_to = std::min(to, placed_count());
  if (from == to) return View::null();
  // A Cell has no room for the mark of an argument, which matters only to digits.
  const bool needs_mark = is_argument() && (to - from > 1 || (*this)[from].is_digit());
  if (from + 1 == to && from >= placed_to && !needs_mark) return View::cell((*this)[from]);
  Value result = new_text();
  Text& piece = result.own_text();
  piece.cells.append({begin() + from, begin() + to});
  if (from < placed_to) piece.placements.reserve(placed_to - from);
  for (std::size_t at = from; at < placed_to; ++at) piece.placements.push_back(placement(at));
  piece.is_argument = needs_mark;
  return result;
}

Value make_text(std::string_view utf8) {
  const std::u32string codes = to_code_points(utf8);
  if (codes.size() <= 1) return codes.empty() ? View::null() : View::cell({to_lower(codes[0])});
  Value result = new_text();
  result.own_text().cells.reserve(codes.size());
  for (const char32_t code : codes) result.own_text().cells.push_back({to_lower(code)});
  return result;
}

Value make_argument(std::string_view utf8) {
  if (utf8.empty()) return View::null();
  Value result = new_text();
  Text& text = result.own_text();
  append_cells(text, make_text(utf8));
  text.is_argument = true;
  return result;
}

Value make_placed_cell(Cell cell, const ldraw::Placement& placement) {
  Value result = new_text();
  result.own_text().cells.push_back(cell);
  result.own_text().placements.assign(1, placement);
  return result;
}

void append_cells(Text& text, View value) {
  switch (value.kind()) {
    case Kind::Unset:
    case Kind::Null: return;
    case Kind::Cell: text.cells.push_back(value.cell()); return;
    case Kind::Text: return append_text(text, value.text());
    case Kind::Placed:
      text.placements.resize(text.cells.size());
      text.placements.push_back(Cells(value).placement(0));
      text.cells.push_back(value.placed().cell);
      return;
    case Kind::Integer: return append_integer(text, value.integer());
    case Kind::Real:
    case Kind::Big: return append_ascii(text, format_number(value));
    case Kind::Boolean: return append_ascii(text, value.integer() != 0 ? "true" : "false");
    case Kind::Packed: return append_member(text, unpacked(value));
    case Kind::List:
    case Kind::Vector:
    case Kind::Map: {
      std::unordered_map<const List*, double> known;
      memory::require(static_cast<std::uint64_t>(least_cells(value, known)), sizeof(Cell));
      return append_member(text, value);
    }
    case Kind::Function:
    case Kind::Bound: fail(format("{} cannot be printed or joined", show(value)), "call it, to get what it is worth");
  }
}

void join_into(Value& left, View right) {
  const Value kept = right;  // it may be `left` itself
  if (!left.is(Kind::Text)) {
    Value text = new_text();
    append_cells(text.own_text(), left);
    left = std::move(text);
  }
  append_cells(left.text_to_extend(), kept);
}

Value to_text(View value) {
  if (value.is_text() && !value.is(Kind::Unset)) return value;
  Value text = new_text();
  Text& own = text.own_text();
  if (value.is(Kind::Integer) || value.is(Kind::Unset)) {
    append_integer(own, value.integer());
  } else {
    append_cells(own, value);
  }
  return text;
}

Value need_text(View value, std::string_view what) {
  if (value.is_container() || value.is(Kind::Function)) fail(format("{} must be a text, not {}", what, show(value)));
  return value.is(Kind::Unset) ? Value(View::null()) : to_text(value);
}

std::string need_characters(View value, std::string_view what) {
  const bool can_be_text = !value.is_container() && !value.is_function();
  const Value text = can_be_text ? to_text(value) : Value();
  const Cells cells(text);
  if (!can_be_text || std::ranges::any_of(cells, &Cell::is_part))
    fail(format("{} must be text, not {}", what, show(value)));
  std::string characters;
  for (const Cell cell : cells) append_utf8(characters, cell.code);
  return characters;
}

char32_t identity_of_part(Cell part) { return Cell::first_part + (*cursor.parts)[part.code].identity; }

}  // namespace llang::runtime
