#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/tree.hpp"

// The one list of built-ins. It gives the parsers their names and counts, the runtime its functions, and the manual its
// table. A row is: name, least and most arguments, how the manual writes them, what it gives.
// clang-format off
#define LLANG_BUILTINS(ROW) \
  ROW(len, 1, 1, "x", "The number of items in a list, of cells in a text, or of keys in a map.") \
  ROW(slice, 3, 3, "x, from, to", "The items or cells from `from` up to, but without, `to`.") \
  ROW(find, 2, 2, "x, item", "Where an item first stands in a list, or a text in a text; -1 if nowhere.") \
  ROW(range, 1, 3, "[from, ]to[, by]", "The numbers from `from`, or else 0, up to, but without, `to`. A `for` never builds the list.") \
  ROW(fill, 2, 2, "n, value", "A list of n copies.") \
  ROW(sort, 1, 2, "list[, key]", "The list in order: numbers, then texts, then lists item by item. With a function for a key, in the order of what that gives. Equals keep their order.") \
  ROW(split, 2, 2, "text, by", "The pieces between the separators; with an empty one, the cells.") \
  ROW(join, 2, 2, "list, by", "The items as one text, with the separator between them.") \
  ROW(args, 0, 0, "", "The program's arguments, each an item of a list.") \
  ROW(char, 1, 1, "code", "The character with that Unicode code point, in lower case.") \
  ROW(code, 1, 1, "character", "Its Unicode code point.") \
  ROW(text, 1, 1, "x", "The text that `print x` shows.") \
  ROW(abs, 1, 1, "n", "n without its sign.") \
  ROW(min, 1, any, "a, ...", "The least of the numbers, or of one list of them.") \
  ROW(max, 1, any, "a, ...", "The greatest of the numbers, or of one list of them.") \
  ROW(pow, 2, 2, "base, exponent", "The power: exact for integers, unless the exponent is negative.") \
  ROW(sqrt, 1, 1, "n", "The square root, a real.") \
  ROW(floor, 1, 1, "n", "The greatest integer that is not above n.") \
  ROW(round, 1, 2, "n[, digits]", "The nearest integer, or the nearest number with that many digits after the point. A half goes away from zero.") \
  ROW(sin, 1, 1, "degrees", "The sine.") \
  ROW(cos, 1, 1, "degrees", "The cosine.") \
  ROW(atan, 2, 2, "y, x", "The angle of the point, from -180 to 180 degrees.") \
  ROW(bitand, 2, 2, "a, b", "The bits set in both integers.") \
  ROW(bitor, 2, 2, "a, b", "The bits set in either.") \
  ROW(bitxor, 2, 2, "a, b", "The bits set in just one.") \
  ROW(shift, 2, 2, "n, left", "n with its bits moved left; `shift(n, -1)` halves it.") \
  ROW(rgb, 3, 3, "r, g, b", "A direct colour, from three numbers from 0 to 255.") \
  ROW(blend, 3, 3, "a, b, percent", "The direct colour that is that far from colour a to colour b.") \
  ROW(part, 1, 1, "number", "The part with that number, tokens included.") \
  ROW(name, 1, 1, "p", "A part's number, or an assembly's name.") \
  ROW(colour, 1, 1, "p", "A part's colour; 15 if it is unpainted.") \
  ROW(color, 1, 1, "p", "The same as `colour`.") \
  ROW(position, 1, 1, "p", "The list of a part's x, y and z.") \
  ROW(move, 2, 4, "p, x, y, z", "p moved by that much; `move(p, v)` takes the three as a vector. p may be a text or a list of parts.") \
  ROW(turn, 2, 3, "p, degrees[, axis]", "p turned about the origin, around `y` (the default), `x` or `z`.") \
  ROW(transform, 2, 2, "p, matrix", "p turned, mirrored or scaled about the origin by a list of nine numbers, row by row.") \
  ROW(assembly, 2, 2, "name, list", "One assembly of the listed parts. Those left unpainted take its colour.") \
  ROW(step, 0, 0, "", "Null. It writes `0 STEP`, so later parts go on the next page of the instructions.") \
  ROW(debug, 1, 1, "x", "x unchanged, so it can wrap any value. It logs x to standard error.") \
  ROW(dict, 0, any, "key, value, ...", "The map of those keys and values; `dict()` is the empty one.") \
  ROW(keys, 1, 1, "m", "The list of a map's keys, in the order in which they came.") \
  ROW(values, 1, 1, "m", "The list of its values, in the same order.") \
  ROW(items, 1, 1, "m", "The list of its `[key, value]` pairs. Any other value is given back as it is.") \
  ROW(has, 2, 2, "m, key", "Whether the map has that key.") \
  ROW(remove, 2, 2, "m, key", "The map without that key, which it need not have.") \
  ROW(vec, 1, any, "a, ...", "The vector of those numbers, or of one list of them.") \
  ROW(dot, 2, 2, "a, b", "The dot product: the items multiplied in pairs, and added up.") \
  ROW(cross, 2, 2, "a, b", "The cross product of two vectors of three items, which is at right angles to both.") \
  ROW(norm, 1, 1, "v", "A vector's length in space, a real.") \
  ROW(sum, 1, 1, "list", "Its numbers or vectors added up; 0 if it is empty.") \
  ROW(reverse, 1, 1, "x", "A list or a text from its end to its start.") \
  ROW(zip, 2, any, "a, b, ...", "The list of `[a[0], b[0]]`, `[a[1], b[1]]` and so on, as far as the shortest goes.") \
  ROW(tan, 1, 1, "degrees", "The tangent.") \
  ROW(log, 1, 2, "n[, base]", "The logarithm: the natural one, unless a base is given.") \
  ROW(exp, 1, 1, "n", "e to the power of n.") \
  ROW(number, 1, 2, "x[, otherwise]", "The number that x is or spells. If it is empty or no number: `otherwise`, or null.") \
  ROW(noise, 1, 3, "x[, y[, z]]", "A real from -1 to 1 that wanders smoothly as the point moves. A vector will do for the point.") \
  ROW(fail, 1, 1, "message", "Nothing. It stops the program with that error, and status 1.") \
  ROW(option, 2, 4, "name, default[, least, most]", "The default, or the value that the user set. A list of choices may stand for least and most.") \
  ROW(frame, 0, 0, "", "Null. It ends a frame of an animation: what is printed next replaces what came before.") \
  ROW(bind, 1, any, "f, a, ...", "The function f with its first arguments fixed.") \
  ROW(unpack, 2, 2, "x, n", "x, if it has just n items or cells. If not, it stops the program.") \
  ROW(given, 1, 1, "x", "False if x is unset, as a parameter is that got no argument.") \
  ROW(unset, 0, 0, "", "What a variable holds before it is set.") \
  ROW(nearest, 1, 2, "colour[, list]", "The code of the colour that looks most like it: of the list, or of the common solid colours.") \
  ROW(brick, 2, 2, "x, z", "The real brick with that many studs along x and along z.") \
  ROW(plate, 2, 2, "x, z", "The same for a plate.") \
  ROW(tile, 2, 2, "x, z", "The same for a tile.") \
  ROW(size, 1, 1, "p", "The vector of p's studs along x, its height in plates, and its studs along z.") \
  ROW(put, 1, 4, "p[, x, level, z]", "Null. It prints p resting on that level with its least corner at that stud, or else where p is.") \
  ROW(bricks, 1, 1, "cells", "The list of bricks, placed and bonded, that fill a map from `[x, layer, z]` to colours.") \
  ROW(plates, 1, 1, "cells", "The same with plates.") \
  ROW(pixels, 1, 2, "width[, height]", "The rows of the picture in the mailbox, top first, as direct colours.")
// clang-format on

namespace llang::syntax {

struct BuiltIn {
  static constexpr std::size_t any = SIZE_MAX;

  std::string_view name;
  std::size_t least;
  std::size_t most;
  std::string_view parameters;
  std::string_view gives;
};

inline constexpr auto builtins = [] {
  constexpr std::size_t any = BuiltIn::any;
#define LLANG_ROW(name, ...) BuiltIn{#name, __VA_ARGS__},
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

}  // namespace llang::syntax
