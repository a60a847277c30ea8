#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "parts/catalogue.hpp"
#include "parts/part_colours.hpp"

namespace llang::inventory {

// All of a model's parts of one kind in one colour.
struct Lot {
  parts::PartName part;
  std::string number;
  std::string title;
  ldraw::Colour colour = 0;
  std::string colour_name;
  bool has_own_colour = false;  // the model defines it, so the code is not LDraw's
  parts::Availability availability = parts::Availability::NotJudged;
  std::uint64_t quantity = 0;
};

// Each with the largest lot first.
struct Lots {
  std::vector<Lot> listed;
  std::vector<Lot> ignored;  // the model shows them, but tells LPub not to list them
};

// Of a model from ldraw::as_parts_list. Two numbers for one part still make two lots, since a shop may know only one
// of them. Throws a Failure if the model cannot be read to its end.
Lots count_lots(ldraw::Model& model, const parts::Catalogue& catalogue, std::uint64_t most_parts);

// With one lot for all the numbers of a part, under the most used.
std::vector<Lot> merged(const std::vector<Lot>& lots, const parts::Catalogue& catalogue);

}  // namespace llang::inventory
