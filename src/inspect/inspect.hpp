#pragma once

#include <cstdint>

#include "base/limits.hpp"
#include "llang/host.hpp"
#include "llang/inspection.hpp"
#include "parts/catalogue.hpp"

namespace llang::inspect {

// The model must outlive the result's marked_model. Throws a Failure if it cannot be read to its end, or if the host
// interrupts it.
Inspection inspect(ldraw::Model& model, parts::Catalogue& catalogue, Host& host, const InspectOptions& options,
                   std::uint64_t most_steps = limits::steps_of_inspection);

}  // namespace llang::inspect
