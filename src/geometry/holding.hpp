#pragma once

#include <vector>

#include "geometry/solid.hpp"

// Whether two parts hold each other, from their shapes alone: there is no table of connectors. In each question the
// other part stands at `other_here`, in the coordinates of the first.
namespace llang::geometry {

// Surfaces that are this near count as touching, since editors round and the library's parts are not exact.
inline constexpr double touching_gap = 1;

// Those of the part's studs that the other sits on. One wall beside a stud is not enough.
std::vector<Stud> studs_held(Effort& effort, const Solid& part, const Solid& other, const Placement& other_here);
// Whether they press on each other from opposite sides, as a clip does on a bar, a hole on a pin or a frame on a pane.
// Both must be oriented.
bool pinch(Effort& effort, const Solid& part, const Solid& other, const Placement& other_here);
// Whether a corner of the other lies within the part, which must be oriented. That may be far too little to overlap.
bool is_cut_into(Effort& effort, const Solid& part, const Solid& other, const Placement& other_here);
// The other may be scaled.
bool touch(Effort& effort, const Solid& part, const Solid& other, const Placement& other_here);

}  // namespace llang::geometry
