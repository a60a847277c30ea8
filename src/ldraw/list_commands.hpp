#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "ldraw/placement.hpp"

namespace llang::ldraw {

// A "0" line of LPub, LSynth or MLCad that bears on the parts list.
struct ListCommand {
  enum class Kind : std::uint8_t {
    None,
    Ignore,      // LPUB PLI BEGIN IGN, and the same with PART or BOM
    Substitute,  // LPUB PLI BEGIN SUB
    Flexible,    // SYNTH BEGIN
    Links,       // the same, for a chain whose links are parts of their own
    Segments,    // SYNTH SYNTHESIZED BEGIN
    Generator,   // MLCAD FLEXHOSE, RUBBER_BELT or SPRING
    Generated,   // MLCAD SKIP_BEGIN, before what that has drawn
    End,
    Store,  // BUFEXCHG
    Retrieve,
  };

  Kind kind = Kind::None;
  std::string range;  // what a beginning and its end share, such as "pli" or "synth"; or the buffer
  std::string part;   // the file that stands for the range
  std::optional<Colour> colour;
};

// `line` is trimmed.
ListCommand read_list_command(std::string_view line);

// Whether a ListCommand's part is a hose, a band or a spring that a tool has drawn from segments.
bool is_drawn_from_segments(std::string_view name);

}  // namespace llang::ldraw
