#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "bricks/catalogue.hpp"

namespace llang::inventory {

// All of a model's parts of one kind in one colour.
struct Lot {
  bricks::PartName part;
  std::string number;
  std::string title;
  ldraw::Colour colour = 0;
  std::string colour_name;
  bool has_own_colour = false;  // the model defines it, so the code is not LDraw's
  std::uint64_t quantity = 0;
  Place first;
};

// The largest first. Throws a Failure if the model cannot be read to its end.
std::vector<Lot> count_lots(ldraw::Model& model, const bricks::Catalogue& catalogue, std::uint64_t most_parts);

std::string lots_as_text(const std::vector<Lot>& lots);
std::string lots_as_json(const std::vector<Lot>& lots);

}  // namespace llang::inventory
