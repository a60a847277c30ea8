// Real parts by their size, and the stud grid.

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "parts/room.hpp"
#include "parts/shared_room.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/machine.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"
#include "runtime/values/vectors.hpp"

namespace llang::runtime {
namespace {

using parts::PlainKind;

// "2 x 4, 2 x 6 and 1 x 4", each the same way round as the size asked for.
std::string nearest_sizes(PlainKind kind, std::int64_t along_x, std::int64_t along_z) {
  std::vector<std::pair<int, int>> sizes;
  for (const parts::PlainPart& part : parts::plain_parts(kind)) {
    auto& size = sizes.emplace_back(part.shape->along_x, part.shape->along_z);
    if (along_x < along_z) std::swap(size.first, size.second);
  }
  std::ranges::sort(sizes, {}, [&](const std::pair<int, int>& size) {
    // A change of the short side is the greater change.
    return std::pair(std::abs(size.first - along_x) * along_z + std::abs(size.second - along_z) * along_x, size);
  });
  const auto shown = [&](std::size_t index) { return format("{} x {}", sizes[index].first, sizes[index].second); };
  return format("{}, {} and {}", shown(0), shown(1), shown(2));
}

Value part_by_size(Machine& machine, Arguments arguments, PlainKind kind, std::string_view noun) {
  const std::int64_t along_x = need_integer_in(arguments[0], 1, limits::grid, format("a {}'s studs along x", noun));
  const std::int64_t along_z = need_integer_in(arguments[1], 1, limits::grid, format("a {}'s studs along z", noun));
  const parts::PlainPart* const part = parts::find_plain(kind, along_x, along_z);
  if (part == nullptr) {
    fail(format("there is no {} of {} x {}", noun, along_x, along_z),
         "the nearest sizes are " + nearest_sizes(kind, along_x, along_z));
  }
  const Cell cell{machine.parts.add(format("{}.dat", part->number))};
  return make_placed_cell(cell, {{}, parts::turn_for(along_x, along_z)});
}

// Visits each part or text, however deep in lists.
template <typename Visit>
void for_each_row(View value, std::string_view name, const Visit& visit) {
  poll();
  if (value.is(Kind::List)) {
    for (const Value& item : value.list().items) for_each_row(item, name, visit);
  } else if (value.is_text() && !value.is(Kind::Unset)) {
    visit(value);
  } else {
    fail(format("{} needs a part, a text or a list of them, not {}", name, show(value)));
  }
}

geometry::Box box_around(Machine& machine, View value, std::string_view name) {
  parts::SharedRoom room(machine.catalogue);
  const auto add = [&](const PlacedCell& part) { room.add(machine.parts[part.cell.code].name(), part.placement); };
  for_each_row(value, name, [&](View row) { machine.printer.for_each_part(row, add); });
  const auto [whole, unknown] = room.measure();
  if (unknown) {
    fail(format("{} does not know how large <{}> is: {}", name, partmap::plain_number(unknown->file),
                geometry::in_words(machine.catalogue.mesh(*unknown).flaw)),
         "for a part that is no brick, plate, tile or common slope it needs a parts library that has all of it");
  }
  return whole;
}

double need_grid_number(View value, std::string_view what) {
  const double number = need_real(value, what);
  if (std::abs(number) > limits::grid)
    fail(format("{} must be within {} of 0, not {}", what, grouped(limits::grid), show(value)));
  return number;
}

}  // namespace

Value builtin_brick(Machine& machine, Arguments arguments) {
  return part_by_size(machine, arguments, PlainKind::Brick, "brick");
}
Value builtin_plate(Machine& machine, Arguments arguments) {
  return part_by_size(machine, arguments, PlainKind::Plate, "plate");
}
Value builtin_tile(Machine& machine, Arguments arguments) {
  return part_by_size(machine, arguments, PlainKind::Tile, "tile");
}

Value builtin_size(Machine& machine, Arguments arguments) {
  Value size = new_vector();
  for (const double steps : parts::size_on_grid(box_around(machine, arguments[0], "size")))
    size.sole_list().items.push_back(whole_real_to_integer(steps));
  return size;
}

Value builtin_put(Machine& machine, Arguments arguments) {
  ldraw::Vector origin{};
  if (arguments.size() != 1) {
    if (arguments.size() != 4) fail("put needs all of x, level and z, or none of them", "it is put(p, x, level, z)");
    const ldraw::Vector corner{parts::stud_width * need_grid_number(arguments[1], "put's x"),
                               -parts::plate_height * need_grid_number(arguments[2], "put's level"),
                               parts::stud_width * need_grid_number(arguments[3], "put's z")};
    const geometry::Box box = box_around(machine, arguments[0], "put");
    if (box.is_empty()) return View::null();
    origin = {corner[0] - box.least[0], corner[1] - box.most[1], corner[2] - box.least[2]};
  }
  for_each_row(arguments[0], "put", [&](View row) { machine.printer.print_at(origin, row); });
  return View::null();
}

}  // namespace llang::runtime
