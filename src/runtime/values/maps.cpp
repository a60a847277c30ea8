#include "runtime/values/maps.hpp"

#include <algorithm>
#include <bit>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/operators.hpp"
#include "runtime/values/show.hpp"

namespace llang::runtime {

std::size_t Map::search(View key, Fingerprint fingerprint) const {
  const std::size_t mask = slots_.size() - 1;
  for (std::size_t at = fingerprint.hash() & mask;; at = (at + 1) & mask) {
    const Slot& slot = slots_[at];
    if (slot.is_empty()) return at;
    if (slot.fingerprint != fingerprint) continue;
    if (fingerprint.is_whole_key() || are_equal(items[2 * std::size_t{slot.entry}], key)) return at;
  }
}

const Value* Map::find(View key) const {
  const Fingerprint fingerprint = fingerprint_of(key);
  if (slots_.empty()) return nullptr;
  const Slot slot = slots_[search(key, fingerprint)];
  return slot.is_empty() ? nullptr : &items[2 * std::size_t{slot.entry} + 1];
}

Value& Map::place(View key) {
  const Fingerprint fingerprint = fingerprint_of(key);
  if (2 * (size_ + 1) > slots_.size()) slots_ = slots_with_room_for(size_ + 1);
  Slot& slot = slots_[search(key, fingerprint)];
  if (slot.is_empty()) {
    if (size_ == limits::map_keys) fail(format("this map would have more keys than the limit of {}", grouped(size_)));
    // Room for both halves first, since that can fail.
    if (items.size() + 2 > items.capacity()) items.reserve(std::max<std::size_t>(8, 2 * items.size()));
    slot = {fingerprint, static_cast<std::uint32_t>(items.size() / 2)};
    items.push_back(key);
    items.push_back({});
    ++size_;
  }
  return items[2 * std::size_t{slot.entry} + 1];
}

void Map::remove(View key) {
  const Fingerprint fingerprint = fingerprint_of(key);
  if (slots_.empty()) return;
  const std::size_t at = search(key, fingerprint);
  if (slots_[at].is_empty()) return;
  const std::size_t entry = slots_[at].entry;
  vacate(at);
  items[2 * entry] = Value();
  items[2 * entry + 1] = Value();
  --size_;
  while (2 * first_ < items.size() && items[2 * first_].is(Kind::Unset)) ++first_;
  if (items.size() / 2 > 2 * size_) close_gaps();
}

Map::Slots Map::slots_with_room_for(std::size_t keys) const {
  Slots fresh(std::bit_ceil(std::max<std::size_t>(8, 2 * keys)));
  const std::size_t mask = fresh.size() - 1;
  for (const Slot slot : slots_) {
    if (slot.is_empty()) continue;
    std::size_t at = slot.fingerprint.hash() & mask;
    while (!fresh[at].is_empty()) at = (at + 1) & mask;
    fresh[at] = slot;
  }
  return fresh;
}

// An empty slot ends a search, so each later slot whose search passes this one is moved back into it.
void Map::vacate(std::size_t slot) {
  const std::size_t mask = slots_.size() - 1;
  for (std::size_t later = (slot + 1) & mask; !slots_[later].is_empty(); later = (later + 1) & mask) {
    const bool passes_it = ((later - slots_[later].fingerprint.hash()) & mask) >= ((later - slot) & mask);
    if (passes_it) slots_[std::exchange(slot, later)] = slots_[later];
  }
  slots_[slot] = {};
}

void Map::close_gaps() {
  // All that can fail comes before any change.
  Slots fresh = slots_with_room_for(size_ + 1);
  memory::Vector<std::uint32_t> renumbered(items.size() / 2);
  decltype(items) kept;
  kept.reserve(2 * size_);
  for (std::size_t entry = first_; entry < renumbered.size(); ++entry) {
    if (items[2 * entry].is(Kind::Unset)) continue;
    renumbered[entry] = static_cast<std::uint32_t>(kept.size() / 2);
    kept.push_back(std::move(items[2 * entry]));
    kept.push_back(std::move(items[2 * entry + 1]));
  }
  for (Slot& slot : fresh) {
    if (!slot.is_empty()) slot.entry = renumbered[slot.entry];
  }
  items = std::move(kept);
  slots_ = std::move(fresh);
  first_ = 0;
}

const Map& need_map(View value, std::string_view what) {
  if (!value.is(Kind::Map)) {
    fail(format("{} must be a map, not {}", what, show(value)),
         value.is(Kind::Unset) ? "give it a map first, such as the empty one: [:]" : "");
  }
  return as_map(value);
}

void remove_key(Value& map, View key) {
  const Map& before = need_map(map, "what remove is given");
  // A shared map is not copied for nothing.
  if (before.references == 1 || before.find(key) != nullptr) own_map(map).remove(key);
}

}  // namespace llang::runtime
