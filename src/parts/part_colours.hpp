#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "ldraw/placement.hpp"

// Which part is sold in which colour, from partmaps/part-colours.txt. Numbers are as partmap::plain_number gives them,
// and a former or a second number stands for its part. A printed part is not its plain one.
namespace llang::parts {

enum class Availability : std::uint8_t {
  Current,    // it is on offer new
  Rare,       // it was made, but is not on offer new
  NotKnown,   // it is not known to have been made
  NotJudged,  // the table has nothing on the part
};

Availability availability(std::string_view number, ldraw::Colour colour);

// Each by rising code. Both are empty if the table has nothing on the part.
struct PartColours {
  std::vector<ldraw::Colour> current;
  std::vector<ldraw::Colour> rare;
};

PartColours colours_of_part(std::string_view number);

// The parts that can take its place in most models, and that came in other colours: 3065 for 3004.
std::vector<std::string_view> other_moulds(std::string_view number);

}  // namespace llang::parts
