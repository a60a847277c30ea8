// bricks(cells) and plates(cells). The work is done in bricks/masonry.

#include <map>

#include "base/format.hpp"
#include "bricks/masonry/masonry.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/machine.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/lists.hpp"
#include "runtime/values/maps.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {
namespace {

std::vector<bricks::Voxel> need_voxels(View cells, std::string_view name) {
  std::vector<bricks::Voxel> voxels;
  View last_colour;
  for (const auto& [key, colour] : need_map(cells, format("the cells of {}", name))) {
    // That is what a missing key reads as.
    if (colour.is(Kind::Null)) continue;
    if (!(key.is(Kind::List) || key.is(Kind::Vector)) || key.list().items.size() != 3)
      fail(format("each key of the cells must be [x, layer, z], not {}", show(key)));
    const auto along = [&items = key.list().items](std::size_t axis, std::string_view what) {
      return static_cast<std::int32_t>(need_integer_in(items[axis], -limits::grid, limits::grid, what));
    };
    // A name takes time to look up.
    const bool as_before = !voxels.empty() && colour.is_same(last_colour);
    voxels.push_back({along(0, "a cell's x"), along(1, "a cell's layer"), along(2, "a cell's z"),
                      as_before ? voxels.back().colour : need_colour(colour, "a cell's colour")});
    last_colour = colour;
  }
  return voxels;
}

Diagnostic loose_pieces(const std::vector<bricks::Piece>& pieces, std::string_view noun) {
  constexpr std::size_t most_listed = 5;
  Diagnostic loose = warning("loose-pieces", format("these {}s make {} separate pieces", noun, grouped(pieces.size())),
                             "parts hold on only above and below, and each shows one colour; add a layer, or thicken "
                             "the shape there");
  for (std::size_t index = 1; index < pieces.size() && index <= most_listed; ++index) {
    const auto& [first, count] = pieces[index];
    loose.notes.push_back(
        format("loose: {} from the cell [{}, {}, {}]", counted(count, noun), first.x, first.layer, first.z));
  }
  if (pieces.size() > most_listed + 1)
    loose.notes.push_back("and " + counted(pieces.size() - most_listed - 1, "more piece"));
  return loose;
}

Value parts_for_cells(Machine& machine, View cells, bricks::PlainKind kind, std::string_view noun) {
  const bricks::Masonry masonry = bricks::lay_bricks(need_voxels(cells, format("{}s", noun)), poll);
  std::map<const bricks::PlainPart*, char32_t> codes;
  Value parts = new_list();
  for (const auto& [corner, along_x, along_z] : masonry.bricks) {
    const bricks::PlainPart* const part = bricks::find_plain(kind, along_x, along_z);
    const auto [code, is_new] = codes.try_emplace(part);
    if (is_new) code->second = machine.parts.add(format("{}.dat", part->number));
    // Its origin is the middle of its top.
    const ldraw::Vector position{bricks::stud_width * (corner.x + along_x / 2.0),
                                 bricks::plate_height * part->shape->plates * (-1.0 - corner.layer),
                                 bricks::stud_width * (corner.z + along_z / 2.0)};
    append_item(parts, make_placed_cell({code->second, corner.colour}, {position, bricks::turn_for(along_x, along_z)}));
  }
  if (masonry.pieces.size() > 1) machine.warnings.give(loose_pieces(masonry.pieces, noun));
  return parts;
}

}  // namespace

Value builtin_bricks(Machine& machine, Arguments arguments) {
  return parts_for_cells(machine, arguments[0], bricks::PlainKind::Brick, "brick");
}
Value builtin_plates(Machine& machine, Arguments arguments) {
  return parts_for_cells(machine, arguments[0], bricks::PlainKind::Plate, "plate");
}

}  // namespace llang::runtime
