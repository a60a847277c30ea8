// bricks(cells) and plates(cells). The work is done in the stage masonry.

#include <map>

#include "base/format.hpp"
#include "masonry/masonry.hpp"
#include "parts/colours.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/machine.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/lists.hpp"
#include "runtime/values/maps.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/operators.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {
namespace {

std::vector<masonry::Voxel> need_voxels(View cells, std::string_view name) {
  std::vector<masonry::Voxel> voxels;
  View last_colour;
  for (const Map::Entry entry : need_map(cells, format("the cells of {}", name))) {
    const Value& colour = entry.value;
    // That is what a missing key reads as.
    if (colour.is(Kind::Null)) continue;
    const Value key = entry.key();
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

Diagnostic loose_pieces(const std::vector<masonry::Piece>& pieces, std::string_view noun) {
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

Diagnostic sizes_not_made(const masonry::LaidBrick& first, std::size_t count, std::string_view noun) {
  const auto& [x, layer, z, colour] = first.corner;
  Diagnostic not_made = warning(
      "size-not-made", format("no size that is made in their colour fills the cells of {}", counted(count, noun)),
      format("choose a colour of sold_colours({}(1, 1)), which can fill any shape", noun));
  not_made.notes.push_back(format("not made: {} x {} in {}, from the cell [{}, {}, {}]", first.along_x, first.along_z,
                                  parts::colour_name(colour), x, layer, z));
  return not_made;
}

Value parts_for_cells(Machine& machine, View cells, masonry::Material material) {
  const bool of_bricks = material == masonry::Material::Bricks;
  const std::string_view noun = of_bricks ? "brick" : "plate";
  const int height = parts::plate_height * (of_bricks ? parts::plates_in_a_brick : 1);
  const masonry::Masonry masonry = masonry::lay_bricks(need_voxels(cells, format("{}s", noun)), material, poll);
  std::map<std::string_view, char32_t> codes;
  std::vector<const masonry::LaidBrick*> not_made;
  Value parts = new_list();
  for (const masonry::LaidBrick& brick : masonry.bricks) {
    const auto& [corner, along_x, along_z, number, supply] = brick;
    if (supply == masonry::Supply::NotMade) not_made.push_back(&brick);
    const auto [code, is_new] = codes.try_emplace(number);
    if (is_new) code->second = machine.parts.add(format("{}.dat", number));
    // Its origin is the middle of its top.
    const ldraw::Vector position{parts::stud_width * (corner.x + along_x / 2.0), height * (-1.0 - corner.layer),
                                 parts::stud_width * (corner.z + along_z / 2.0)};
    append_item(parts, make_placed_cell({code->second, corner.colour}, {position, parts::turn_for(along_x, along_z)}));
  }
  if (!not_made.empty()) machine.warnings.give(sizes_not_made(*not_made.front(), not_made.size(), noun));
  if (masonry.pieces.size() > 1) machine.warnings.give(loose_pieces(masonry.pieces, noun));
  return parts;
}

}  // namespace

Value builtin_bricks(Machine& machine, Arguments arguments) {
  return parts_for_cells(machine, arguments[0], masonry::Material::Bricks);
}

Value builtin_plates(Machine& machine, Arguments arguments) {
  const bool has_choice = arguments.size() > 1;
  // A number would be taken for the largest size.
  if (has_choice && !arguments[1].is(Kind::Boolean))
    fail(format("large must be true or false, not {}", show(arguments[1])), "it is plates(cells, large = true)");
  const bool is_large = has_choice && is_true(arguments[1]);
  return parts_for_cells(machine, arguments[0], is_large ? masonry::Material::LargePlates : masonry::Material::Plates);
}

}  // namespace llang::runtime
