#pragma once

#include <cstdint>
#include <vector>

#include "inspect/scene/flat_model.hpp"
#include "inspect/work.hpp"

namespace llang::inspect {

// Two parts that meet. An inspection asks only which parts are one piece; to build them in order takes every pair.
struct Link {
  enum class Kind : std::uint8_t {
    OnStuds,  // the second sits on studs of the first
    Held,     // in another way, such as by a clip. A part that is not judged may hold whatever it touches.
    Touching,
  };

  std::uint32_t first = 0;
  std::uint32_t second = 0;
  Kind kind = Kind::Touching;
};

// Regular parts that only stand side by side have no link. Pairs within one of the `groups`, which has a number for
// each part, are passed over.
std::vector<Link> find_links(const FlatModel& model, const std::vector<std::uint32_t>& groups,
                             parts::Catalogue& catalogue, Work& work);

}  // namespace llang::inspect
