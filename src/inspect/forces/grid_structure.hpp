#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "inspect/scene/grid.hpp"
#include "statics/structure.hpp"

// Regular parts as statics sees them. The cell (x, z) of the grid reaches from there to (x + 1, z + 1), and a height is
// a level times the height of a plate.
namespace llang::inspect {

inline constexpr double plate_in_studs = 0.41;

// In grams. It depends on the part that the stud is in.
constexpr double grip_of_a_stud(bool is_in_narrow_part) { return is_in_narrow_part ? 400 : 240; }

statics::Body body_of(const GridPart& part);

// Adds the corners of the cells that it stands on.
void add_underside(const GridPart& part, std::vector<statics::Point>& corners);

// A body for each part, with no weight for an empty entry, and all their joints, rests and abutments. Undersides on the
// ground's level are joined to the ground. The parts must not overlap.
//
// It gives up as soon as it knows that peeling will leave more joints than the most, and on a heap of overlapping
// parts.
std::optional<statics::Structure> grid_structure(std::span<const std::optional<GridPart>> parts,
                                                 std::int64_t ground_level, std::size_t most_joints);

}  // namespace llang::inspect
