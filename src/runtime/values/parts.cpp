#include "runtime/values/parts.hpp"
#include "parts/colours.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "runtime/slips/slips.hpp"
#include "runtime/values/cursor.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/shared_lists.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {

char32_t PartTable::add_kind(PartKind kind) {
  // A program can make kinds without end, and they live as long as the run.
  constexpr std::size_t bookkeeping = 3 * sizeof(PartKind);
  memory::charge(bookkeeping + kind.number.size());
  kinds_.push_back(std::move(kind));
  return static_cast<char32_t>(Cell::first_part + kinds_.size() - 1);
}

char32_t PartTable::add(std::string_view name, ldraw::Model* model, const ldraw::Block* definition) {
  if (const auto known = by_block_.find(definition); known != by_block_.end()) return known->second;
  if (const auto known = by_name_.find(name); definition == nullptr && known != by_name_.end()) return known->second;
  if (definition != nullptr && !definition->posed_part.empty()) name = definition->posed_part;
  std::string file = printable(to_lower(name));
  std::ranges::replace(file, '/', '\\');
  const std::string number = partmap::plain_number(name);
  const char32_t code = add_kind({file, number, identities_.intern(map_->number(name)), model, definition});
  if (definition == nullptr) return by_name_[std::string(name)] = code;
  embedded_.emplace(definition->posed_part.empty() ? number : partmap::plain_number(definition->name), code);
  return by_block_[definition] = code;
}

char32_t PartTable::add_assembly(std::string_view name, memory::Vector<PlacedCell> members) {
  const std::string number = partmap::plain_number(name);
  // No part's number has a slash in it.
  return add_kind({.number = number,
                   .identity = identities_.intern("/" + number),
                   .is_assembly = true,
                   .members = std::move(members)});
}

char32_t PartTable::add_assembly(ldraw::Model& model, const ldraw::Block& block, std::uint64_t most_parts) {
  if (const auto known = by_block_.find(&block); known != by_block_.end()) return known->second;
  memory::Vector<PlacedCell> members;
  ldraw::Flattener(model, most_parts).flatten(block, [&](const ldraw::PlacedPart& part) {
    members.push_back({cell_for(model, part), part.pose.placement});
  });
  return by_block_[&block] = add_assembly(block.name, std::move(members));
}

Cell PartTable::cell_for(ldraw::Model& model, const ldraw::PlacedPart& part) {
  if (!ldraw::is_usual_colour(part.pose.colour)) unusual_colours_.insert(part.pose.colour);
  const char32_t plain = add(part.name, &model, part.definition);
  if (!part.modifiers.changes_shape()) return {plain, part.pose.colour};
  const auto [entry, is_new] =
      modified_.try_emplace({plain, part.modifiers.control_points, part.modifiers.is_inverted});
  if (is_new) {
    PartKind kind = (*this)[plain];
    kind.modifiers = part.modifiers;
    entry->second = add_kind(std::move(kind));
  }
  return {entry->second, part.pose.colour};
}

Value PartTable::placed_part(ldraw::Model& model, const ldraw::PlacedPart& part) {
  const ldraw::Placement& placement = part.pose.placement;
  const ldraw::Matrix& rotation = *rotations_.insert(placement.rotation).first;
  return {Kind::Placed, new Placed{{}, cell_for(model, part), placement.position, &rotation}};
}

std::optional<char32_t> PartTable::with_number(std::string_view number) {
  if (number.ends_with(".dat")) number.remove_suffix(4);
  if (!embedded_.empty()) {
    const auto found = embedded_.find(std::string(number.substr(number.starts_with("bl_") ? 3 : 0)));
    if (found != embedded_.end()) return found->second;
  }
  if (!partmap::is_part_number(number)) return std::nullopt;
  return add(std::string(number) + ".dat");
}

bool PartTable::is_colour(std::int64_t code) const {
  return ldraw::is_usual_colour(code) || unusual_colours_.contains(code);
}

ldraw::Colour need_colour(View value, std::string_view what) {
  if (value.is_text() && !counts_as_number(value) && std::ranges::none_of(Cells(value), &Cell::is_part)) {
    const std::string name = need_characters(value, what);
    if (const std::optional<ldraw::Colour> code = parts::colour_called(name)) return *code;
    const Diagnostic unknown = parts::unknown_colour(name);
    fail(unknown.message, unknown.help);
  }
  if (value.is_text() && Cells(value).size() == 0) warn_of_missing_colour(value);
  const Value number = value.is(Kind::Integer) ? Value(value) : need_integer(value, what);
  const std::int64_t code = number.is(Kind::Integer) ? number.integer() : INT64_MAX;
  if (!cursor.parts->is_colour(code)) {
    fail(format("{} is no colour", show(value)), "use an LDraw colour code, such as 4 for red, or rgb(...)");
  }
  return static_cast<ldraw::Colour>(code);
}

namespace {

Value painted(View value, ldraw::Colour colour) {
  if (value.is(Kind::Cell)) return View::cell({value.cell().code, colour});
  if (value.is(Kind::Placed)) {
    const Placed& part = value.placed();
    return {Kind::Placed, new Placed{{}, {part.cell.code, colour}, part.position, part.rotation}};
  }
  if (value.is_function() || value.is(Kind::Map)) fail(format("{} cannot be painted", show(value)));
  Value text = to_text(value);
  if (!text.is(Kind::Text)) return text;
  for (Cell& cell : text.own_text().cells) cell.colour = colour;
  return text;
}

}  // namespace

Value paint(View value, View colour) {
  const ldraw::Colour code = need_colour(colour, "a colour");
  return change_leaves(value, [code](View leaf) { return painted(leaf, code); });
}

}  // namespace llang::runtime
