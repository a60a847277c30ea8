#pragma once

#include <string_view>

#include "runtime/values/key_table.hpp"
#include "runtime/values/value.hpp"

namespace llang::runtime {

// A list of values, and a table that says which key each belongs to. A copy shares the table until its keys change.
//
// A *record* is a map that was written out with fixed keys, and has neither gained nor lost one. All records with the
// same keys share one table, and carry its number as their layout:
//
//     ["x": 1, "y": 2]     layout 3, items 1 2 --+
//                                                +--> keys "x" "y"
//     ["x": 5, "y": 7]     layout 3, items 5 7 --+
//
// So making one hashes nothing, and to a site that has seen layout 3, `p.y` is item 1 of whatever has that layout.
class Map : public List {
 public:
  struct Entry {
    const Value& kept_key;  // it may be Packed
    const Value& value;

    [[nodiscard]] Value key() const { return kept_key.is(Kind::Packed) ? unpacked(kept_key) : kept_key; }
    // [key, value], which is no deeper than the map.
    [[nodiscard]] Value pair() const;
  };

  // Goes through the entries in order, and past the gaps.
  struct Iterator {
    const Value* key;
    const Value* value;
    const Value* end;

    Entry operator*() const { return {*key, *value}; }
    Iterator& operator++() {
      do ++key;
      while (++value != end && key->is(Kind::Unset));
      return *this;
    }
    bool operator==(const Iterator& other) const { return value == other.value; }
  };

  Map() { layout = Layout::OwnKeys; }
  // With the other's keys and layout. The caller adds a value for each.
  explicit Map(const Map* model) : table_(model->table_) {
    layout = model->layout;
    if (table_ != nullptr) ++table_->references;
  }
  Map(const Map& other) : List(other), table_(other.table_) {
    if (table_ != nullptr) ++table_->references;
  }
  Map& operator=(const Map&) = delete;
  ~Map() {
    if (table_ != nullptr && --table_->references == 0) destroy_table();
  }

  [[nodiscard]] Iterator begin() const {
    const std::size_t first = table_ != nullptr ? table_->first() : 0;
    return {kept_keys().data() + first, items.data() + first, items.end()};
  }
  [[nodiscard]] Iterator end() const { return {nullptr, items.end(), items.end()}; }
  [[nodiscard]] std::size_t size() const { return table_ != nullptr ? table_->size() : 0; }
  // One for each item, and unset where that is a gap.
  [[nodiscard]] std::span<const Value> kept_keys() const {
    return table_ != nullptr ? table_->keys() : std::span<const Value>();
  }

  // Null if the key is missing.
  [[nodiscard, gnu::always_inline]] const Value* find(View key, Fingerprint fingerprint) const {
    const std::uint32_t entry = table_ != nullptr ? table_->find(key, fingerprint) : KeyTable::no_entry;
    return entry != KeyTable::no_entry ? &items[entry] : nullptr;
  }
  [[nodiscard, gnu::always_inline]] Value* find(View key, Fingerprint fingerprint) {
    return const_cast<Value*>(std::as_const(*this).find(key, fingerprint));
  }
  // Whether a key can be added with no call for memory.
  [[nodiscard]] bool has_room() const {
    return table_ != nullptr && table_->references == 1 && table_->has_room() && items.size() < items.capacity();
  }
  // A key that it lacks and has room for, with an unset value. `nesting` is the caller's business: see assign_item.
  Value& add(View key, Fingerprint fingerprint);

  // These fail for a value that cannot be a key.
  [[nodiscard]] const Value* find(View key) const;
  [[nodiscard]] Value* find(View key) { return const_cast<Value*>(std::as_const(*this).find(key)); }
  // A new key is added.
  Value& place(View key);
  void remove(View key);

 private:
  [[gnu::noinline]] Value& place_otherwise(View key);
  KeyTable& own_table();
  void destroy_table();

  KeyTable* table_ = nullptr;  // null until it has had a key
};

inline Value new_map() { return {Kind::Map, new Map}; }
inline const Map& as_map(View map) { return static_cast<const Map&>(map.object()); }
// Copied first if it is shared.
inline Map& own_map(Value& map) { return static_cast<Map&>(map.own_list()); }

// All that a container holds: its items, and a map's keys as they are kept.
inline std::array<std::span<const Value>, 2> members_of(View container) {
  return {container.list().items, container.is(Kind::Map) ? as_map(container).kept_keys() : std::span<const Value>()};
}

// Fails with "`what` must be a map, not ...".
const Map& need_map(View value, std::string_view what);
// In place, if nothing else holds the map. Fails if it is none.
void remove_key(Value& map, View key);

}  // namespace llang::runtime
