#pragma once

#include <vector>

#include "inspect/findings/report.hpp"
#include "inspect/joints/contacts.hpp"
#include "inspect/joints/loose_pieces.hpp"

namespace llang::inspect {

// One message for each slip, and one for each loose piece that no slip explains.
void report_joints(Report& report, const Scene& scene, const Ground& ground, const Contacts& contacts,
                   const std::vector<LoosePiece>& loose);

}  // namespace llang::inspect
