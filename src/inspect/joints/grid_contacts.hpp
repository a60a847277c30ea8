#pragma once

#include <optional>
#include <span>

#include "inspect/joints/contacts.hpp"
#include "inspect/scene/grid.hpp"

namespace llang::inspect {

// How the parts on the grid meet each other. Takes time in proportion to the parts, however they lie.
Contacts find_grid_contacts(std::span<const std::optional<GridPart>> parts);

// Whether the second sits on studs of the first.
bool is_joined_on_grid(const GridPart& lower, const GridPart& upper);
// Whether one lies on the other or beside it.
bool touch_on_grid(const GridPart& one, const GridPart& other);

}  // namespace llang::inspect
