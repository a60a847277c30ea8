#pragma once

#include <cstdint>
#include <map>

#include "tree/tree.hpp"

namespace llang::runtime {

// The places where a typed program adds to what it started as a text:
//
//     out = ""                          total = counts[key]
//     for c in "12a" { out += c }       total += "12"
//
// Both add digits to null, so a run cannot tell the slip on the left from the sum on the right. The quotes can.
class TextSums {
 public:
  enum class Target : std::uint8_t { None, Variable, Item };

  explicit TextSums(const tree::Program& program);

  // What the "+" or "+=" at that position adds to, if it is such a place.
  [[nodiscard]] Target target_at(tree::Position sign) const {
    const auto found = targets_.find(sign);
    return found != targets_.end() ? found->second : Target::None;
  }

 private:
  std::map<tree::Position, Target> targets_;
};

}  // namespace llang::runtime
