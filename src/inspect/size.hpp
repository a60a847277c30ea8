#pragma once

#include <string>

#include "inspect/scene/flat_model.hpp"
#include "llang/inspection.hpp"

namespace llang::inspect {

// Fills in the size, the centimetres, and how many parts could not be measured.
void measure(const FlatModel& model, parts::Catalogue& catalogue, Inspection& result);

// "28 x 28 studs and 81 plates high (22.4 x 22.4 cm, and 25.9 cm high)"
std::string size_in_words(const Inspection& measured);

}  // namespace llang::inspect
