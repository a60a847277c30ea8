#pragma once

#include <map>

#include "assemble/script.hpp"
#include "disguise/available_parts.hpp"
#include "disguise/matching.hpp"

namespace llang::disguise {

// A spelling of the program, and the kinds of part that serve each of its words.
// If parts are left over, one more stop sign is among those.
struct DisguisePlan {
  assemble::Script script;
  std::map<assemble::Symbol, Allocation> allocations;
};

// Throws a Failure that says how many parts are missing, if the model is too small. `model` is its name in messages.
DisguisePlan plan_disguise(const tree::Program& program, const AvailableParts& available, const partmap::PartMap& map,
                           const std::string& model);

}  // namespace llang::disguise
