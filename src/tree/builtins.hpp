#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tree/parameters.hpp"
#include "tree/tree.hpp"

// The one list of built-ins. It gives the parsers their names and parameters, and the runtime its functions; a test
// holds the manual's tables to it. A row is: the name, the parameters, what it gives.
// clang-format off
#define LLANG_BUILTINS(ROW) \
  ROW(len, ("x"), "The number of items in a list, of cells in a text, or of keys in a map.") \
  ROW(slice, ("x", "from", "to"), "The items or cells from `from` up to, but without, `to`. A negative end counts from the back.") \
  ROW(find, ("x", "item"), "Where an item first stands in a list, or a text in a text; -1 if nowhere.") \
  ROW(range, (zero_unless_given("from"), "to", optional("by")), "The numbers from `from`, or else 0, up to, but without, `to`. A `for` never builds the list.") \
  ROW(fill, ("n", "value"), "A list of n copies.") \
  ROW(sort, ("list", optional("key")), "The list in order: numbers, then texts, then lists item by item. With a function for a key, in the order of what that gives. Equals keep their order.") \
  ROW(split, ("text", "by"), "The pieces between the separators; with an empty one, the cells.") \
  ROW(join, ("list", "by"), "The items as one text, with the separator between them.") \
  ROW(args, (), "The program's arguments, each an item of a list.") \
  ROW(char, ("code"), "The character with that Unicode code point, in lower case.") \
  ROW(code, ("character"), "Its Unicode code point.") \
  ROW(text, ("x"), "The text that `print x` shows.") \
  ROW(abs, ("n"), "n without its sign.") \
  ROW(min, ("a", repeated("")), "The least of the numbers, or of one list of them.") \
  ROW(max, ("a", repeated("")), "The greatest of the numbers, or of one list of them.") \
  ROW(pow, ("base", "exponent"), "The power: exact for integers, unless the exponent is negative.") \
  ROW(sqrt, ("n"), "The square root, a real.") \
  ROW(floor, ("n"), "The greatest integer that is not above n.") \
  ROW(round, ("n", optional("digits")), "The nearest integer, or the nearest number with that many digits after the point. A half goes away from zero.") \
  ROW(sin, ("degrees"), "The sine.") \
  ROW(cos, ("degrees"), "The cosine.") \
  ROW(atan, ("y", "x"), "The angle of the point, from -180 to 180 degrees.") \
  ROW(bitand, ("a", "b"), "The bits set in both integers.") \
  ROW(bitor, ("a", "b"), "The bits set in either.") \
  ROW(bitxor, ("a", "b"), "The bits set in just one.") \
  ROW(shift, ("n", "left"), "n with its bits moved left; `shift(n, -1)` halves it.") \
  ROW(rgb, ("r", "g", "b"), "A direct colour, from three numbers from 0 to 255, which are rounded.") \
  ROW(blend, ("a", "b", "percent"), "The direct colour that is that far from colour a to colour b.") \
  ROW(part, ("number"), "The part with that number, tokens included.") \
  ROW(name, ("p"), "A part's number, or an assembly's name.") \
  ROW(colour, ("p"), "A part's colour; 15 if it is unpainted.") \
  ROW(color, ("p"), "The same as `colour`.") \
  ROW(position, ("p"), "The list of a part's x, y and z.") \
  ROW(move, ("p", "x", unless_vector("y"), unless_vector("z")), "p moved by that much; `move(p, v)` takes the three as a vector. p may be a text or a list of parts.") \
  ROW(turn, ("p", "degrees", optional("axis")), "p turned about the origin, around `y` (the default), `x` or `z`.") \
  ROW(transform, ("p", "matrix"), "p turned, mirrored or scaled about the origin by a list of nine numbers, row by row.") \
  ROW(assembly, ("name", "list"), "One assembly of the listed parts. Those left unpainted take its colour.") \
  ROW(step, (), "Null. It writes `0 STEP`, so later parts go on the next page of the instructions.") \
  ROW(debug, ("x"), "x unchanged, so it can wrap any value. It logs x to standard error.") \
  ROW(dict, (repeated("key"), repeated("value")), "The map of those keys and values; `dict()` is the empty one.") \
  ROW(keys, ("m"), "The list of a map's keys, in the order in which they came.") \
  ROW(values, ("m"), "The list of its values, in the same order.") \
  ROW(items, ("m"), "The list of its `[key, value]` pairs. Any other value is given back as it is.") \
  ROW(has, ("m", "key"), "Whether the map has that key.") \
  ROW(remove, ("m", "key"), "The map without that key, which it need not have.") \
  ROW(vec, ("a", repeated("")), "The vector of those numbers, or of one list of them.") \
  ROW(dot, ("a", "b"), "The dot product: the items multiplied in pairs, and added up.") \
  ROW(cross, ("a", "b"), "The cross product of two vectors of three items, which is at right angles to both.") \
  ROW(norm, ("v"), "A vector's length in space, a real.") \
  ROW(sum, ("list"), "Its numbers or vectors added up; 0 if it is empty.") \
  ROW(reverse, ("x"), "A list or a text from its end to its start.") \
  ROW(zip, ("a", "b", repeated("")), "The list of `[a[0], b[0]]`, `[a[1], b[1]]` and so on, as far as the shortest goes.") \
  ROW(tan, ("degrees"), "The tangent.") \
  ROW(log, ("n", optional("base")), "The logarithm: the natural one, unless a base is given.") \
  ROW(exp, ("n"), "e to the power of n.") \
  ROW(number, ("x", optional("otherwise")), "The number that x is or spells. If it is empty or no number: `otherwise`, or null.") \
  ROW(noise, ("x", optional("y"), optional("z")), "A real from -1 to 1 that wanders smoothly as the point moves. A vector will do for the point.") \
  ROW(fail, ("message"), "Nothing. It stops the program with that error, and status 1.") \
  ROW(option, ("name", "default", optional("least"), also("most")), "The default, or the value that the user set. A list of choices may stand for least and most.") \
  ROW(frame, (optional("seconds")), "Null. It ends a frame of an animation: what is printed next replaces what came before.") \
  ROW(bind, ("f", repeated("a")), "The function f with its first arguments fixed.") \
  ROW(unpack, ("x", "n"), "x, if it has just n items or cells. If not, it stops the program.") \
  ROW(given, ("x"), "False if x is unset, as a parameter is that got no argument.") \
  ROW(unset, (), "What a variable holds before it is set.") \
  ROW(nearest, ("colour", optional("list")), "The code of the colour that looks most like it: of the list, or of the common solid colours.") \
  ROW(brick, ("x", "z"), "The real brick with that many studs along x and along z.") \
  ROW(plate, ("x", "z"), "The same for a plate.") \
  ROW(tile, ("x", "z"), "The same for a tile.") \
  ROW(size, ("p"), "The vector of p's studs along x, its height in plates, and its studs along z.") \
  ROW(put, ("p", optional("x"), also("level"), also("z")), "Null. It prints p resting on that level with its least corner at that stud, or else where p is.") \
  ROW(bricks, ("cells"), "The list of bricks, placed and bonded, that fill a map from `[x, layer, z]` to colours.") \
  ROW(plates, ("cells", optional("large")), "The same with plates. If `large` is true, with the large ones too.") \
  ROW(pixels, ("width", optional("height")), "The rows of the picture in the mailbox, top first, as direct colours.") \
  ROW(ceil, ("n"), "The least integer that is not below n.") \
  ROW(hsl, ("degrees", "saturation", "lightness"), "A direct colour, from a hue and two percentages.") \
  ROW(section, ("x", "from", "to", optional("by")), "`x[from:to:by]`, with null for an end that is left out.") \
  ROW(sold_colours, ("p"), "The list of the solid colours that the part is sold in, by rising code.")
// clang-format on

namespace llang::tree {

struct BuiltIn {
  std::string_view name;
  Parameters parameters;
  std::string_view gives;
};

inline constexpr auto builtins = [] {
  using namespace parameter_kinds;
#define LLANG_ROW(name, parameters, gives) BuiltIn{#name, Parameters parameters, gives},
  return std::array{LLANG_BUILTINS(LLANG_ROW)};
#undef LLANG_ROW
}();

constexpr std::optional<std::uint32_t> find_builtin(std::string_view name) {
  for (std::uint32_t id = 0; id < builtins.size(); ++id) {
    if (builtins[id].name == name) return id;
  }
  return std::nullopt;
}

// For a name in lrun's own source: a misspelt one does not compile.
consteval std::uint32_t builtin_id(std::string_view name) { return find_builtin(name).value(); }

// The first rows are called even where a variable has their name, as programs have come to rely on. Any later row
// yields to a program's own def, parameter or variable, so a new one at the end of the list changes no program.
constexpr bool yields_to_variables(std::uint32_t id) { return id > builtin_id("debug"); }
static_assert(builtin_id("debug") == 38, "new built-ins go at the end");

// Whether a call does more than give a result, so that it makes sense as a command.
constexpr bool is_called_for_effect(std::uint32_t id) {
  const std::string_view name = builtins[id].name;
  return name == "step" || name == "debug" || name == "frame" || name == "fail" || name == "option" || name == "put";
}

// Whether it is a call of a built-in that runs a function of the program's, which may do anything.
inline bool calls_an_argument(const Expression& call) {
  return call.kind == Expression::Kind::BuiltIn && call.id == builtin_id("sort") && call.operands.size() == 2;
}

// Whether any of its steps does, reached or not.
bool calls_builtin(const Program& program, std::uint32_t id);

// "slice(x, from, to)"
std::string signature(const BuiltIn& builtin);
// What is wrong with calling it with that many arguments, if anything.
std::optional<std::string> count_fault(const BuiltIn& builtin, std::size_t arguments);
// "did you mean ...?", among the built-ins and the other names given.
std::string suggest_function(std::string_view misspelt, std::vector<std::string> others = {});

}  // namespace llang::tree
