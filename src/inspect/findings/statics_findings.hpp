#pragma once

#include "inspect/findings/report.hpp"
#include "inspect/forces/balance.hpp"
#include "statics/strength.hpp"

// Strength and balance are estimates, so all that they find is a warning.
namespace llang::inspect {

void report_balance(Report& report, const Balance& balance);
// Of a structure that was solved.
void report_strength(Report& report, const statics::Structure& structure, const statics::Strength& strength);

// "barely holds: the weakest joint needs 83% of its grip"
std::string stress_in_words(double stress, bool is_upper_bound);

}  // namespace llang::inspect
