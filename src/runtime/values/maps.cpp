#include "runtime/values/maps.hpp"

#include <algorithm>
#include <bit>

#include "base/format.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/show.hpp"

namespace llang::runtime {

Value Map::Entry::pair() const {
  Value list = new_list();
  List& own = list.sole_list();
  const auto add = [&own](Value item) {
    if (item.is_container()) own.nesting = std::max(own.nesting, item.list().nesting + 1);
    own.items.push_back(std::move(item));
  };
  add(key());
  add(value);
  return list;
}

const Value* Map::find(View key) const {
  const Fingerprint known = known_fingerprint(key);
  return find(key, known ? known : fingerprint_of(key));
}

Value& Map::add(View key, Fingerprint fingerprint) {
  table_->add(key, fingerprint);
  layout = Layout::OwnKeys;
  return items.push_back({});
}

Value& Map::place(View key) {
  if (const Fingerprint known = known_fingerprint(key); known.is_whole_key()) {
    if (Value* const found = find(key, known)) return *found;
  }
  return place_otherwise(key);
}

Value& Map::place_otherwise(View key) {
  const Fingerprint fingerprint = fingerprint_of(key);
  if (Value* const found = find(key, fingerprint)) return *found;
  own_table().make_room();
  // As the keys grow, by doubling from four.
  if (items.size() == items.capacity()) items.reserve(std::bit_ceil(items.size() + 1));
  return add(key, fingerprint);
}

void Map::remove(View key) {
  const Fingerprint fingerprint = fingerprint_of(key);
  Value* const found = find(key, fingerprint);
  if (found == nullptr) return;
  own_table().remove(key, fingerprint);
  layout = Layout::OwnKeys;
  *found = Value();
  if (items.size() > 2 * table_->size()) table_->close_gaps(items);
}

KeyTable& Map::own_table() {
  if (table_ == nullptr) {
    table_ = new KeyTable;
  } else if (table_->references != 1) {
    --std::exchange(table_, new KeyTable(*table_))->references;
    table_->references = 1;
  }
  return *table_;
}

void Map::destroy_table() { delete table_; }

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
