#pragma once

#include <vector>

#include "inventory/lists.hpp"

// What a buyer must hear before ordering. Each is at most one warning, with a line for every lot that it is about.
namespace llang::inventory {

// Each remark is the reason.
Diagnostics warning_of_left_out(const std::vector<Remark>& left_out, const Place& model);
Diagnostics warning_of_colours(const std::vector<Lot>& lots, const Place& model);

}  // namespace llang::inventory
