#include "runtime/values/key_table.hpp"

#include <algorithm>
#include <bit>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/operators.hpp"

namespace llang::runtime {

bool KeyTable::holds(std::size_t entry, View key) const { return are_equal(keys_[entry], key); }

void KeyTable::make_room() {
  if (size_ >= limits::map_keys) fail(format("this map would have more keys than the limit of {}", grouped(size_)));
  if (2 * size_ > mask_) take_slots(slots_with_room_for(size_ + 1));
  if (keys_.size() == keys_.capacity()) keys_.reserve(2 * keys_.size());
}

void KeyTable::add(View key, Fingerprint fingerprint) {
  slots_[search(key, fingerprint)] = {fingerprint, static_cast<std::uint32_t>(keys_.size())};
  // Only a list that nothing could tell from the one made of its fingerprint.
  const bool is_plain = key.is(Kind::List) && key.list().origin == List::Origin::Other;
  const View packed = is_plain ? packed_point(std::span<const Value>(key.list().items)) : View();
  keys_.push_back(packed.is(Kind::Packed) ? packed : key);
  ++size_;
}

void KeyTable::remove(View key, Fingerprint fingerprint) {
  const std::size_t at = search(key, fingerprint);
  const std::size_t entry = slots_[at].entry;
  vacate(at);
  keys_[entry] = Value();
  --size_;
  while (first_ < keys_.size() && keys_[first_].is(Kind::Unset)) ++first_;
}

KeyTable::Slots KeyTable::slots_with_room_for(std::size_t keys) const {
  Slots fresh(std::bit_ceil(std::max(fewest_slots, 2 * keys)));
  const std::size_t mask = fresh.size() - 1;
  for (const Slot slot : slots_) {
    if (slot.is_empty()) continue;
    std::size_t at = slot.fingerprint.hash() & mask;
    while (!fresh[at].is_empty()) at = (at + 1) & mask;
    fresh[at] = slot;
  }
  return fresh;
}

void KeyTable::take_slots(Slots slots) {
  slots_ = std::move(slots);
  mask_ = slots_.size() - 1;
}

// An empty slot ends a search, so each later slot whose search passes this one is moved back into it.
void KeyTable::vacate(std::size_t slot) {
  for (std::size_t later = (slot + 1) & mask_; !slots_[later].is_empty(); later = (later + 1) & mask_) {
    const bool passes_it = ((later - slots_[later].fingerprint.hash()) & mask_) >= ((later - slot) & mask_);
    if (passes_it) slots_[std::exchange(slot, later)] = slots_[later];
  }
  slots_[slot] = {};
}

void KeyTable::close_gaps(List::Items& values) {
  // All that can fail comes before any change.
  Slots fresh = slots_with_room_for(size_ + 1);
  memory::Vector<std::uint32_t> renumbered(keys_.size());
  decltype(keys_) kept_keys;
  List::Items kept_values;
  kept_keys.reserve(size_);
  kept_values.reserve(size_);
  for (std::size_t entry = first_; entry < renumbered.size(); ++entry) {
    if (keys_[entry].is(Kind::Unset)) continue;
    renumbered[entry] = static_cast<std::uint32_t>(kept_keys.size());
    kept_keys.push_back(std::move(keys_[entry]));
    kept_values.push_back(std::move(values[entry]));
  }
  for (Slot& slot : fresh) {
    if (!slot.is_empty()) slot.entry = renumbered[slot.entry];
  }
  keys_ = std::move(kept_keys);
  values = std::move(kept_values);
  take_slots(std::move(fresh));
  first_ = 0;
}

}  // namespace llang::runtime
