#pragma once

#include "runtime/values/keys.hpp"
#include "runtime/values/value.hpp"

namespace llang::runtime {

// The keys of a map, numbered in the order in which they came. Beside them is a hash table of slots, at most half full,
// which leads from a key's fingerprint to its number. After "a", "b" and "c" have come and "b" has gone:
//
//     keys    "a"   unset   "c"
//     slots   -   entry 2   -   -   -   entry 0   -   -
//
// A search starts at the slot that the fingerprint's hash names, and goes on to the next empty one. Removal leaves a
// gap among the keys, and the gaps are closed once they outnumber the rest, so it takes constant time on average.
//
// A list of two or three integers is kept Packed, and so takes no memory of its own.
class KeyTable : public Object {
 public:
  static constexpr std::uint32_t no_entry = UINT32_MAX;

  [[nodiscard]] std::size_t size() const { return size_; }
  // With the gaps.
  [[nodiscard]] std::span<const Value> keys() const { return keys_; }
  // The first entry that is no gap, so that a map can serve as a queue.
  [[nodiscard]] std::size_t first() const { return first_; }

  [[nodiscard, gnu::always_inline]] std::uint32_t find(View key, Fingerprint fingerprint) const {
    return slots_[search(key, fingerprint)].entry;
  }

  [[nodiscard]] bool has_room() const { return 2 * size_ <= mask_ && keys_.size() < keys_.capacity(); }
  // For one more key. This is all that can fail.
  void make_room();
  // A key that it lacks, and has room for.
  void add(View key, Fingerprint fingerprint);
  // A key that it has.
  void remove(View key, Fingerprint fingerprint);
  // Renumbers the entries, and their values with them.
  void close_gaps(List::Items& values);

 private:
  struct Slot {
    Fingerprint fingerprint;
    std::uint32_t entry = no_entry;

    [[nodiscard]] bool is_empty() const { return entry == no_entry; }
  };
  using Slots = memory::Vector<Slot>;
  static constexpr std::size_t fewest_slots = 8;

  // The key's slot, or else the empty one that it would get.
  [[nodiscard, gnu::always_inline]] std::size_t search(View key, Fingerprint fingerprint) const {
    for (std::size_t at = fingerprint.hash() & mask_;; at = (at + 1) & mask_) {
      const Slot& slot = slots_[at];
      if (slot.fingerprint == fingerprint && (fingerprint.is_whole_key() || holds(slot.entry, key))) [[likely]] {
        return at;
      }
      if (slot.is_empty()) return at;
    }
  }
  [[nodiscard]] bool holds(std::size_t entry, View key) const;
  [[nodiscard]] Slots slots_with_room_for(std::size_t keys) const;
  void take_slots(Slots slots);
  void vacate(std::size_t slot);

  Slots slots_ = Slots(fewest_slots);  // a power of two
  std::size_t mask_ = fewest_slots - 1;
  std::size_t size_ = 0;
  std::size_t first_ = 0;
  Array<Value, fewest_slots / 2> keys_;
};

}  // namespace llang::runtime
