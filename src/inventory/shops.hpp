#pragma once

#include <string>
#include <vector>

#include "inventory/lists.hpp"
#include "partmap/part_map.hpp"
#include "parts/part_numbers.hpp"

namespace llang::inventory {

struct Order {
  std::string text;
  std::vector<Remark> left_out;  // with the reasons
};

// The lots as a file to upload there. A number is written only if the shop is known to list it.
Order order_from(parts::Shop shop, const std::vector<Lot>& lots, const parts::Catalogue& catalogue,
                 const partmap::PartMap& map);

}  // namespace llang::inventory
