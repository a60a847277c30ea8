#pragma once

#include <vector>

#include "inspect/contacts.hpp"
#include "inspect/loose_pieces.hpp"
#include "inspect/report.hpp"

namespace llang::inspect {

// One message for each slip.
void report_overlaps(Report& report, const Scene& scene, const Contacts& contacts);
// One message for each piece.
void report_loose_pieces(Report& report, const std::vector<LoosePiece>& pieces);

}  // namespace llang::inspect
