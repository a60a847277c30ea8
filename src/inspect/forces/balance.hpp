#pragma once

#include <cstdint>
#include <vector>

#include "base/disjoint_sets.hpp"
#include "inspect/forces/loads.hpp"
#include "inspect/work.hpp"

namespace llang::inspect {

struct TippingPiece {
  std::uint32_t outermost = 0;  // the part that lies furthest out on the side to which it tips
  double overhang = 0;          // how far its centre of weight lies outside its footing, in studs
};

struct Balance {
  std::uint64_t weighed = 0;  // the pieces that stand on the ground
  std::vector<TippingPiece> tipping;
};

// A piece stands if the centre of its judged parts' weight lies over the hull of what it stands on.
Balance judge_balance(Scene& scene, Loads& loads, Work& work, const Ground& ground, const DisjointSets& pieces);

}  // namespace llang::inspect
