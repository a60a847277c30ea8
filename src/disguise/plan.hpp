#pragma once

#include <map>

#include "build/script.hpp"
#include "disguise/available_parts.hpp"
#include "disguise/matching.hpp"

namespace llang::disguise {

// A spelling of the program, and the kinds of part that play each of its words.
// If parts are left over, one more stop sign is among those.
struct DisguisePlan {
  build::Script script;
  std::map<build::Symbol, Cast> casts;
};

// Throws a Failure that says how many parts are missing, if the stock is too small. `model` is its name in messages.
DisguisePlan plan_disguise(const syntax::Program& program, const Stock& stock, const partmap::PartMap& map,
                           const std::string& model);

}  // namespace llang::disguise
