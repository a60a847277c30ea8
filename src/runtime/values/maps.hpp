#pragma once

#include <string_view>

#include "runtime/values/keys.hpp"
#include "runtime/values/value.hpp"

namespace llang::runtime {

// A hash table that remembers the order in which its keys came. The entries lie in that order in `items`, each a key
// and then its value. Beside them is a table of slots, at most half full, which leads from a key's fingerprint to its
// entry. After ["a": 1, "b": 2, "c": 3] has lost "b":
//
//     items   "a" 1   unset unset   "c" 3
//     slots   -   entry 2   -   -   -   entry 0   -   -
//
// A search starts at the slot that the fingerprint's hash names, and goes on to the next empty one. Removal leaves a
// gap among the entries, and the gaps are closed once they outnumber the rest, so it takes constant time on average.
class Map : public List {
 public:
  struct Entry {
    const Value& key;
    const Value& value;
  };

  // Goes through the entries in order, and past the gaps.
  struct Iterator {
    const Value* at;
    const Value* end;

    Entry operator*() const { return {at[0], at[1]}; }
    Iterator& operator++() {
      do at += 2;
      while (at != end && at->is(Kind::Unset));
      return *this;
    }
    bool operator==(const Iterator&) const = default;
  };

  [[nodiscard]] Iterator begin() const { return {items.data() + 2 * first_, items.data() + items.size()}; }
  [[nodiscard]] Iterator end() const { return {items.data() + items.size(), items.data() + items.size()}; }
  [[nodiscard]] std::size_t size() const { return size_; }

  // These fail for a value that cannot be a key. Null if the key is missing.
  [[nodiscard]] const Value* find(View key) const;
  [[nodiscard]] Value* find(View key) { return const_cast<Value*>(std::as_const(*this).find(key)); }
  // A new key is added, with an unset value. `nesting` is the caller's business: see assign_item.
  Value& place(View key);
  void remove(View key);

 private:
  struct Slot {
    static constexpr std::uint32_t no_entry = UINT32_MAX;

    Fingerprint fingerprint;
    std::uint32_t entry = no_entry;

    [[nodiscard]] bool is_empty() const { return entry == no_entry; }
  };
  using Slots = memory::Vector<Slot>;

  // The key's slot, or else the empty one that it would get.
  [[nodiscard]] std::size_t search(View key, Fingerprint fingerprint) const;
  [[nodiscard]] Slots slots_with_room_for(std::size_t keys) const;
  void vacate(std::size_t slot);
  void close_gaps();

  Slots slots_;  // none, or a power of two
  std::size_t size_ = 0;
  std::size_t first_ = 0;  // the first entry that is no gap, so that a map can serve as a queue
};

inline Value new_map() { return {Kind::Map, new Map}; }
inline const Map& as_map(View map) { return static_cast<const Map&>(map.object()); }
// Copied first if it is shared.
inline Map& own_map(Value& map) { return static_cast<Map&>(map.own_list()); }

// Fails with "`what` must be a map, not ...".
const Map& need_map(View value, std::string_view what);
// In place, if nothing else holds the map. Fails if it is none.
void remove_key(Value& map, View key);

}  // namespace llang::runtime
