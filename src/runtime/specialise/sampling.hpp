#pragma once

#include "runtime/specialise/term.hpp"

namespace llang::runtime {

// What an operator or a built-in gives by its fast path, for operands of any kind.
View work_out(Term::Form form, View left, View right);

// Works the term out as things stand, and notes in each of its parts what that gave.
View take_sample(const Term& term);
void forget_samples(const Term& term);

bool was_ever(const Term& term, Kind kind);
// Unset if it mostly missed.
Kind usual_kind(const Term& term);

}  // namespace llang::runtime
