#pragma once

#include "geometry/mesh.hpp"
#include "parts/regular_parts.hpp"

// The room that a part takes on the stud grid, which is what size() tells and put() goes by.
namespace llang::parts {

// How far studs, and details such as a clip, may reach out of it: a little more than a stud's height.
inline constexpr double may_stick_out = 4.5;

// Whole studs and plates, standing on the plane on which the part would sit. The mesh has no flaw.
geometry::Box room_of(const geometry::Mesh& mesh);
geometry::Box room_of(const RegularPart& part);

// Its studs along x, its plates, and its studs along z, each rounded up.
ldraw::Vector size_on_grid(const geometry::Box& box);

}  // namespace llang::parts
