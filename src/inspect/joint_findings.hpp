#pragma once

#include <vector>

#include "inspect/contacts.hpp"
#include "inspect/loose_pieces.hpp"
#include "inspect/report.hpp"

namespace llang::inspect {

// One message for each slip, and one for each loose piece that no slip explains.
void report_joints(Report& report, const Scene& scene, const Ground& ground, const Contacts& contacts,
                   const std::vector<LoosePiece>& loose);

}  // namespace llang::inspect
