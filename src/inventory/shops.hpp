#pragma once

#include <string>
#include <vector>

#include "inventory/lots.hpp"
#include "partmap/part_map.hpp"

namespace llang::inventory {

enum class Shop : std::uint8_t { BrickLink, Rebrickable };

struct Order {
  std::string text;
  Diagnostics warnings;  // of what is left out
};

// The lots as a file to upload there, under the shop's numbers. What has none is left out, and never guessed.
Order order_from(Shop shop, const std::vector<Lot>& lots, const bricks::Catalogue& catalogue,
                 const partmap::PartMap& map);

}  // namespace llang::inventory
