#pragma once

#include <string>
#include <vector>

#include "instructions/steps/assemblies.hpp"

namespace llang::instructions {

// What the box of a step says of a lot, beside its picture and count. That is as little as tells it from the model's
// other lots.
struct Caption {
  std::string size;    // "2 x 8", since long plates look much alike; or the part's number, if it has no such size
  std::string detail;  // the number, if another part has that size, and the colour, if another is like it
};

std::vector<Caption> captions_of(const Assemblies& assemblies);

}  // namespace llang::instructions
