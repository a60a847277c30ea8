#pragma once

#include <optional>
#include <vector>

#include "inspect/forces/loads.hpp"
#include "inspect/joints/contacts.hpp"
#include "inspect/joints/pairs.hpp"

namespace llang::inspect {

// The upright parts among those that are judged and not loose, with their stud joints. A body's index is its part's,
// and all other parts have no weight. Nothing if there are far more joints than the most.
//
// It may throw geometry::Effort::Exhausted.
std::optional<statics::Structure> structure_of(Scene& scene, Loads& loads, Pairs& pairs, const Ground& ground,
                                               const Contacts& contacts, const std::vector<bool>& is_loose,
                                               std::size_t most_joints);

}  // namespace llang::inspect
