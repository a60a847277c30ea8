#include "statics/held.hpp"

#include "base/disjoint_sets.hpp"

namespace llang::statics {

std::vector<bool> find_held(const Structure& structure, HeldBy by) {
  const auto count = static_cast<std::uint32_t>(structure.bodies.size());
  DisjointSets pieces(count + 1);
  for (const Joint& joint : structure.joints) {
    if (by == HeldBy::StudsOrRests || !joint.is_rest())
      pieces.unite(joint.lower == ground ? count : joint.lower, joint.upper);
  }
  std::vector<bool> is_held(count);
  const std::uint32_t grounded = pieces.find(count);
  for (std::uint32_t body = 0; body < count; ++body) is_held[body] = pieces.find(body) == grounded;
  return is_held;
}

}  // namespace llang::statics
