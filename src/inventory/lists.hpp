#pragma once

#include <string>
#include <vector>

#include "inventory/lots.hpp"

// Lots for people and for programs to read.
namespace llang::inventory {

struct Remark {
  Lot lot;
  std::string text;
};

// The lines of a table: count, number, colour and remark.
std::vector<std::string> aligned(const std::vector<Remark>& remarks);

std::string lots_as_text(const std::vector<Lot>& lots);
std::string lots_as_json(const std::vector<Lot>& lots);

}  // namespace llang::inventory
