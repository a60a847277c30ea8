#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "ldraw/placement.hpp"

// One line of LDraw, read and written.
namespace llang::ldraw {

struct Pose {
  Colour colour = inherited_colour;
  Placement placement;
};

// What the commands just above a part line say of it.
struct Modifiers {
  std::string_view control_points;     // the "0 !LEOCAD SYNTH" lines that bend a hose
  std::uint32_t hidden_from_step = 0;  // counted from 1; 0 if it is never hidden
  bool is_inverted = false;            // by "0 BFC INVERTNEXT"
  bool is_textured = false;            // it stands within a "0 !TEXMAP"
  bool is_ignored = false;             // it is to be left off the parts list; only as_parts_list sets this

  [[nodiscard]] bool changes_shape() const { return is_inverted || !control_points.empty(); }
};

// The name that a well-formed part line ends with. It converts no numbers, since most are never needed.
std::optional<std::string_view> part_name(std::string_view line);
// The numbers of a part line; nothing if one is not finite or not of a size that makes sense.
std::optional<Pose> part_pose(std::string_view line);
// Whether its numbers are all finite, and its colour is a code. It may still stand too far away.
bool has_usable_numbers(std::string_view line);
// Why part_name refuses this line.
std::string line_fault(std::string_view line);

std::optional<double> parse_number(std::string_view word);
std::optional<Colour> parse_colour(std::string_view word);
// The x of "0 !COLOUR name CODE x ...", as a piece of the line. Empty for any other line.
std::string_view defined_code(std::string_view line);
// The line without the "0 !:" that hides it from programs that know no textures.
std::string_view drawn_line(std::string_view line);

// Takes the first word off the text, and the blanks after it.
std::string_view take_word(std::string_view& text);
// Titles are padded to line up: "Brick  2 x  4".
std::string with_single_spaces(std::string_view text);

// With at most six decimals, no exponent and no minus zero.
void append_number(std::string& text, double number);
void append_colour(std::string& text, Colour colour);
void append_part_line(std::string& text, Colour colour, const Placement& placement, std::string_view name);
// The same, within the commands that give the part its shape.
void append_part_line(std::string& text, Colour colour, const Placement& placement, std::string_view name,
                      const Modifiers& modifiers);
// A line from a user's file, with spaces for its tabs and any other control character spelt out.
void append_copied_line(std::string& text, std::string line);

// What two spellings of one file name share: lower case, with forward slashes.
std::string name_key(std::string_view name);

}  // namespace llang::ldraw
