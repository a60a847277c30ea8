#pragma once

#include <cstdint>

#include "llang/inspection.hpp"
#include "parts/catalogue.hpp"

namespace llang::inspect {

// The model must outlive the result's marked_model. Throws a Failure if it cannot be read to its end.
Inspection inspect(ldraw::Model& model, parts::Catalogue& catalogue, std::uint64_t most_parts);

}  // namespace llang::inspect
