#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "geometry/box.hpp"

// The parts that lrun knows without a parts library: bricks, plates, tiles, the common slopes and baseplates. They come
// from partmaps/regular-parts.txt, which also has the bare sizes of a few others.
namespace llang::parts {

// In LDraw units.
inline constexpr int stud_width = 20;
inline constexpr int plate_height = 8;
inline constexpr int plates_in_a_brick = 3;

// What a part has over one stud's square. Each mask has a bit for each plate's height, from the bottom, and holds the
// mask before it.
struct Column {
  std::uint32_t filled = 0;
  std::uint32_t filled_in_the_middle = 0;
  std::uint32_t touched = 0;
  bool takes_stud = false;  // at the bottom of the part
  bool has_stud = false;    // at its top
};

struct RegularPart {
  std::string_view number;
  std::string_view title;
  // The least corner, from the part's origin in LDraw units.
  int left = 0;
  int bottom = 0;
  int front = 0;
  int along_x = 0;
  int plates = 0;
  int along_z = 0;
  std::vector<Column> columns;  // row by row, or one for all

  [[nodiscard]] const Column& column(int x, int z) const { return columns[columns.size() == 1 ? 0 : z * along_x + x]; }
};

// Numbers are as partmap::plain_number gives them. A printed part has the shape of the plain one.
const RegularPart* find_regular(std::string_view number);
// Nothing if it is no regular part. A print that is not in the table gets its plain part's title and "with a print".
std::optional<std::string> regular_title(std::string_view number);
// Whether the table has this very number, so that the part surely exists.
bool is_listed(std::string_view number);
// The number that LDraw now has for a regular part; any other number as it is.
std::string_view current_number(std::string_view number);
// Without former and second numbers.
std::vector<std::string_view> regular_numbers();
// The number of the plain part, if this is the number of a printed one: "3069b" of "3069bp01".
std::optional<std::string_view> unprinted(std::string_view number);

// For tokens, heads, and the commonest windows and doors, what Catalogue would measure. Nothing for any other part.
std::optional<geometry::Box> listed_outline(std::string_view number);
// Only frames, and a slope that columns cannot describe, have this too.
std::optional<geometry::Box> listed_room(std::string_view number);

enum class PlainKind : std::uint8_t { Brick, Plate, Tile };

// A plain rectangular part. LDraw lays each with its long side along x.
struct PlainPart {
  std::string_view number;
  const RegularPart* shape = nullptr;
};

std::span<const PlainPart> plain_parts(PlainKind kind);
// Either way round; null if there is none of that size.
const PlainPart* find_plain(PlainKind kind, std::int64_t one_side, std::int64_t other_side);

// The turn that gives a plain part that many studs along x and along z.
ldraw::Matrix turn_for(std::int64_t along_x, std::int64_t along_z);

}  // namespace llang::parts
