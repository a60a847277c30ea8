#include "base/warning_limit.hpp"

#include <algorithm>

#include "base/format.hpp"

namespace llang {

bool WarningLimit::admits(std::string_view code, std::uint64_t place) {
  auto found = places_.find(code);
  if (found == places_.end()) found = places_.try_emplace(std::string(code)).first;
  return found->second.insert(place).second && found->second.size() <= most_;
}

void WarningLimit::note_left_out(Diagnostics& warnings) const {
  for (const auto& [code, places] : places_) {
    if (places.size() <= most_) continue;
    const auto last = std::ranges::find(warnings.rbegin(), warnings.rend(), code, &Diagnostic::code);
    if (last == warnings.rend()) continue;
    last->notes.push_back(format("note: {} of this kind not shown", counted(places.size() - most_, "more warning")));
  }
}

}  // namespace llang
