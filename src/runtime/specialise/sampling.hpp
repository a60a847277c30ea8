#pragma once

#include "runtime/specialise/term.hpp"

namespace llang::runtime {

// Works the term out as things stand, and notes in each of its parts what that gave.
View take_sample(const Term& term);
void forget_samples(const Term& term);

bool was_ever(const Term& term, Kind kind);
// Unset if it mostly missed.
Kind usual_kind(const Term& term);

}  // namespace llang::runtime
