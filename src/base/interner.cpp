#include "base/interner.hpp"

#include <algorithm>
#include <utility>

namespace llang {
namespace {

std::uint32_t hash_of(std::string_view text) { return static_cast<std::uint32_t>(std::hash<std::string_view>()(text)); }

}  // namespace

std::size_t Interner::slot_for(std::string_view text, std::uint32_t hash) const {
  for (std::size_t at = hash;; ++at) {
    at &= slots_.size() - 1;
    const Slot& slot = slots_[at];
    if (slot.text == nullptr || (slot.hash == hash && *slot.text == text)) return at;
  }
}

void Interner::grow() {
  constexpr std::size_t fewest_slots = 64;
  for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(std::max(fewest_slots, 2 * slots_.size())))) {
    if (slot.text != nullptr) slots_[slot_for(*slot.text, slot.hash)] = slot;
  }
}

std::uint32_t Interner::intern(std::string_view text) {
  if (2 * texts_.size() >= slots_.size()) grow();
  const std::uint32_t hash = hash_of(text);
  Slot& slot = slots_[slot_for(text, hash)];
  if (slot.text == nullptr) {
    const std::uint32_t id = size();
    slot = {&texts_.emplace_back(text), hash, id};
  }
  return slot.id;
}

std::optional<std::uint32_t> Interner::find(std::string_view text) const {
  if (slots_.empty()) return std::nullopt;
  const Slot& slot = slots_[slot_for(text, hash_of(text))];
  return slot.text == nullptr ? std::nullopt : std::optional(slot.id);
}

}  // namespace llang
