#pragma once

#include "inspect/findings/report.hpp"

namespace llang::inspect {

// Of parts and colours that do not exist, or not together.
void report_lots(Report& report);

}  // namespace llang::inspect
