#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <string_view>

#include "base/limits.hpp"
#include "llang/diagnostic.hpp"

namespace llang {

// Lets a warning through once for each place, and no more of one code than anyone would read. Ask it before wording the
// warning, since finding a line or a step is slow.
class WarningLimit {
 public:
  explicit WarningLimit(std::size_t most = limits::messages) : most_(most) {}

  // `place` is any number that tells it from the others of its code.
  bool admits(std::string_view code, std::uint64_t place);
  // Tells the last warning of each code how many more there were.
  void note_left_out(Diagnostics& warnings) const;

 private:
  std::size_t most_;
  std::map<std::string, std::set<std::uint64_t>, std::less<>> places_;  // by code
};

}  // namespace llang
