#pragma once

#include "inspect/joints/contacts.hpp"
#include "inspect/joints/pairs.hpp"
#include "inspect/work.hpp"

namespace llang::inspect {

// Adds how each judged part that is off the grid meets the others. Those that it cannot finish are left out of the
// scene.
void add_shape_contacts(Scene& scene, Pairs& pairs, Work& work, Contacts& contacts);

// A part that is not judged may hold whatever it touches, or, if its shape is not known, whatever is near it. In doubt
// parts are joined, which can only silence an alarm.
void join_unjudged_parts(Scene& scene, Pairs& pairs, Work& work, DisjointSets& pieces);

}  // namespace llang::inspect
