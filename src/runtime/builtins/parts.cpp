#include <cmath>

#include "base/format.hpp"
#include "parts/appearance.hpp"
#include "parts/part_colours.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/machine.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/lists.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/shared_lists.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {
namespace {

using ldraw::Placement;

PlacedCell need_one_cell(View value, std::string_view name) {
  if (!value.is_text() || Cells(value).size() != 1) fail(format("{} needs one part, not {}", name, show(value)));
  return {Cells(value)[0], Cells(value).placement(0)};
}

Value placed_text(View value, const Placement& outer, std::string_view name) {
  if (!value.is_text() || value.is(Kind::Unset))
    fail(format("{} needs a part, a text or a list of them, not {}", name, show(value)),
         value.is(Kind::Unset) ? "" : "part(...) makes a part of its number, and text(...) a text of any value");
  const Cells cells(value);
  Value result = new_text();
  Text& text = result.own_text();
  text.cells.append({cells.begin(), cells.end()});
  text.placements.reserve(cells.size());
  for (std::size_t index = 0; index < cells.size(); ++index) {
    if (!is_within_reach(text.placements.emplace_back(outer * cells.placement(index)))) {
      fail(format("{} takes {} past the limit of {:.0f} LDraw units", name, show(value), limits::coordinate));
    }
  }
  return result;
}

Value placed(View value, const Placement& outer, std::string_view name) {
  return change_leaves(value, [&](View leaf) { return placed_text(leaf, outer, name); });
}

void add_members(Machine& machine, memory::Vector<PlacedCell>& members, View item) {
  std::optional<PlacedCell> part = machine.printer.part_for(need_one_cell(item, "each item of an assembly"));
  if (!part) return;
  if (part->cell.colour == Cell::unpainted) part->cell.colour = ldraw::inherited_colour;
  const PartKind& kind = machine.parts[part->cell.code];
  if (!kind.is_assembly) members.push_back(*part);
  for (const PlacedCell& inner : kind.members) {
    members.push_back(
        {{inner.cell.code, ldraw::inherit(inner.cell.colour, part->cell.colour)}, part->placement * inner.placement});
    if (!is_within_reach(members.back().placement))
      fail(format("this assembly reaches past the limit of {:.0f} LDraw units", limits::coordinate));
  }
}

}  // namespace

Value builtin_part(Machine& machine, Arguments arguments) {
  const bool can_be_number = !arguments[0].is(Kind::Unset) && !arguments[0].is(Kind::Boolean);
  const auto code =
      can_be_number ? machine.parts.with_number(need_characters(arguments[0], "a part number")) : std::nullopt;
  if (!code)
    fail(format("{} is no part number", show(arguments[0])),
         "a part number holds letters, digits, - and _, such as 3069bp01");
  return View::cell({*code});
}

Value builtin_name(Machine& machine, Arguments arguments) {
  const Cell cell = need_one_cell(arguments[0], "name").cell;
  if (!cell.is_part()) fail(format("name needs a part, not the character {}", show(arguments[0])));
  return make_text(machine.parts[cell.code].number);
}

Value builtin_colour(Arguments arguments) {
  const ldraw::Colour colour = need_one_cell(arguments[0], "colour").cell.colour;
  return View::integer(colour == Cell::unpainted ? ldraw::white : colour);
}

Value builtin_color(Arguments arguments) { return builtin_colour(arguments); }

Value builtin_sold_colours(Machine& machine, Arguments arguments) {
  const Cell cell = need_one_cell(arguments[0], "sold_colours").cell;
  if (!cell.is_part()) fail(format("sold_colours needs a part, not the character {}", show(arguments[0])));
  const PartKind& kind = machine.parts[cell.code];
  const bool is_own = kind.is_assembly || kind.name().is_custom();
  const parts::PartColours known = is_own ? parts::PartColours() : parts::colours_of_part(kind.name().number());
  // An empty list would say that it is not sold.
  if (known.current.empty() && known.rare.empty()) {
    fail(format("lrun does not know which colours <{}> is sold in", kind.number),
         "it knows that only of the common parts without a print");
  }
  Value colours = new_list();
  for (const ldraw::Colour colour : known.current) {
    if (parts::is_solid_colour(colour)) append_item(colours, View::integer(colour));
  }
  return colours;
}

Value builtin_position(Arguments arguments) {
  const PlacedCell part = need_one_cell(arguments[0], "position");
  Value list = new_list();
  // A whole number is an integer, as it would be had the program spelt it.
  for (const double axis : part.placement.position) {
    append_item(list, axis == std::floor(axis) ? whole_real_to_integer(axis) : Value(View::real(axis)));
  }
  list.sole_list().origin = List::Origin::Position;
  return list;
}

Value builtin_move(Arguments arguments) {
  const bool is_one_list = arguments.size() == 2 && arguments[1].is_list_or_vector();
  const Arguments axes = is_one_list ? Arguments(arguments[1].list().items) : arguments.subspan(1);
  if (axes.size() != 3) fail(format("move needs x, y and z, or a vector of the three, not {}", show(arguments[1])));
  const ldraw::Vector by{need_real(axes[0], "move's x"), need_real(axes[1], "move's y"),
                         need_real(axes[2], "move's z")};
  return placed(arguments[0], {by}, "move");
}

Value builtin_turn(Arguments arguments) {
  const Value degrees = need_number(arguments[1], "turn's degrees");
  const double sine = builtin_sin({&degrees, 1}).real();
  const double cosine = builtin_cos({&degrees, 1}).real();
  const std::string axis = arguments.size() > 2 ? need_characters(arguments[2], "turn's axis") : "y";
  if (axis == "x") return placed(arguments[0], {{}, {1, 0, 0, 0, cosine, -sine, 0, sine, cosine}}, "turn");
  if (axis == "y") return placed(arguments[0], {{}, {cosine, 0, sine, 0, 1, 0, -sine, 0, cosine}}, "turn");
  if (axis == "z") return placed(arguments[0], {{}, {cosine, -sine, 0, sine, cosine, 0, 0, 0, 1}}, "turn");
  fail(format("turn's axis must be the letter x, y or z, not {}", show(arguments[2])));
}

Value builtin_transform(Arguments arguments) {
  const auto& numbers = need_list(arguments[1], "transform's matrix").items;
  Placement outer;
  if (numbers.size() != outer.rotation.size())
    fail(format("transform's matrix must have 9 numbers, not {}", show(arguments[1])));
  for (std::size_t index = 0; index < numbers.size(); ++index)
    outer.rotation[index] = need_real(numbers[index], "each item of a matrix");
  return placed(arguments[0], outer, "transform");
}

Value builtin_assembly(Machine& machine, Arguments arguments) {
  const std::string name = need_characters(arguments[0], "an assembly's name");
  memory::Vector<PlacedCell> members;
  for (const Value& item : need_list(arguments[1], "an assembly's parts").items) add_members(machine, members, item);
  return View::cell({machine.parts.add_assembly(name, std::move(members))});
}

}  // namespace llang::runtime
