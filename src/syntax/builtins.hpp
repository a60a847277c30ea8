#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The one list of built-ins. It gives the parsers their names and counts, the runtime its functions, and the manual its
// table. A row is: name, least and most arguments, how the manual writes them, what it gives.
// clang-format off
#define LLANG_BUILTINS(ROW) \
  ROW(len, 1, 1, "x", "The number of items in a list, or of cells in a text.") \
  ROW(slice, 3, 3, "x, from, to", "The items or cells from `from` up to, but without, `to`.") \
  ROW(find, 2, 2, "x, item", "Where an item first stands in a list, or a text in a text; -1 if nowhere.") \
  ROW(range, 2, 3, "from, to[, by]", "The numbers from `from` up to, but without, `to`. A `for` never builds the list.") \
  ROW(fill, 2, 2, "n, value", "A list of n copies.") \
  ROW(sort, 1, 1, "list", "The list in order: numbers, then texts, then lists item by item.") \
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
  ROW(round, 1, 1, "n", "The nearest integer; a half goes away from zero.") \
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
  ROW(move, 4, 4, "p, x, y, z", "p moved by that much. p may be a text or a list of parts.") \
  ROW(turn, 2, 3, "p, degrees[, axis]", "p turned about the origin, around `y` (the default), `x` or `z`.") \
  ROW(transform, 2, 2, "p, matrix", "p turned, mirrored or scaled about the origin by a list of nine numbers, row by row.") \
  ROW(assembly, 2, 2, "name, list", "One assembly of the listed parts. Those left unpainted take its colour.") \
  ROW(step, 0, 0, "", "Null. It writes `0 STEP`, so later parts go on the next page of the instructions.") \
  ROW(debug, 1, 1, "x", "x unchanged, so it can wrap any value. It logs x to standard error.")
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
  return name == "step" || name == "debug" || name == "frame" || name == "fail" || name == "option";
}

// "slice(x, from, to)"
std::string signature(const BuiltIn& builtin);
// What is wrong with calling it with that many arguments, if anything.
std::optional<std::string> count_fault(const BuiltIn& builtin, std::size_t arguments);
// "did you mean ...?", among the built-ins and the other names given.
std::string suggest_function(std::string_view misspelt, std::vector<std::string> others = {});

}  // namespace llang::syntax
