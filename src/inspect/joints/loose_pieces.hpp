#pragma once

#include <cstdint>
#include <vector>

#include "base/disjoint_sets.hpp"
#include "inspect/joints/pairs.hpp"
#include "inspect/scene/ground.hpp"
#include "inspect/work.hpp"

namespace llang::inspect {

// Parts that hold each other, of which none is on the ground and all are judged.
struct LoosePiece {
  enum class Support : std::uint8_t {
    Nothing,
    OtherLoosePieces,  // which are in the air together with it
    RegularParts,      // and it is made of those itself, so it is certain that nothing holds it
    OtherParts,        // a magnet, a hook or a wheel holds in a way that the shapes do not show
    UnknownPart,       // it touches no other, but one of unknown size is near
    CutsIn,            // a corner cuts into a held part, too little to overlap: likely a joint that was placed by eye
  };

  Indices parts;
  Support support = Support::Nothing;

  [[nodiscard]] bool is_certain() const { return support < Support::OtherParts; }
  [[nodiscard]] bool floats() const { return support != Support::CutsIn; }
};

// In the order of their first parts. Where only regular parts touch, the support is found for the first hundred alone,
// since the verdict is the same.
std::vector<LoosePiece> find_loose_pieces(Scene& scene, Pairs& pairs, Work& work, const Ground& ground,
                                          const DisjointSets& pieces);

}  // namespace llang::inspect
