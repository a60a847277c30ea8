#include "runtime/values/lists.hpp"

#include <algorithm>
#include <unordered_set>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/maps.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"
#include "runtime/values/vectors.hpp"

namespace llang::runtime {
namespace {

constexpr const char* lists_of_a_map = "keys(...), values(...) and items(...) make lists of a map";

// A list's own figure is too high once its deepest item has been replaced.
std::uint32_t recount_nesting(View list, std::unordered_set<const Object*>& recounted) {
  auto& counted_list = static_cast<List&>(list.object());
  if (!recounted.insert(&counted_list).second) return counted_list.nesting;
  counted_list.nesting = 1;
  for (const std::span<const Value> members : members_of(list)) {
    for (const Value& item : members) {
      const std::uint32_t within = item.is_container()     ? recount_nesting(item, recounted)
                                   : item.is(Kind::Packed) ? 1
                                                           : 0;
      counted_list.nesting = std::max(counted_list.nesting, 1 + within);
    }
  }
  return counted_list.nesting;
}

[[gnu::cold]] std::uint32_t true_nesting_within(View item, std::size_t lists_around) {
  std::unordered_set<const Object*> recounted;
  const std::uint32_t nesting = item.is_container() ? recount_nesting(item, recounted) : 0;
  if (nesting + lists_around > limits::nesting) {
    const char* const what = item.is(Kind::Map)     ? "maps"
                             : item.is(Kind::Bound) ? "functions that keep values"
                                                    : "lists";
    fail(format("{} would be nested deeper than the limit of {}", what, grouped(limits::nesting)),
         "add items to one flat list instead");
  }
  return nesting;
}

// The item's own nesting. Fails if it cannot lie within that many lists.
std::uint32_t nesting_within(View item, std::size_t lists_around) {
  const std::uint32_t nesting = item.is_container() ? item.list().nesting : 0;
  return nesting + lists_around > limits::nesting ? true_nesting_within(item, lists_around) : nesting;
}

// `beyond` is 1 where the place after the last item counts too. -1 is the last item.
std::size_t need_index(View index, View container, std::size_t size, std::size_t beyond) {
  if (index.is_text() && !counts_as_number(index)) {
    fail(format("an index must be a number, not {}", show(index)),
         format("only a map has keys and fields, and this is {}", show(container)));
  }
  const Value number = index.is(Kind::Integer) ? Value(index) : need_integer(index, "an index");
  if (number.is(Kind::Integer)) {
    const std::uint64_t at = static_cast<std::uint64_t>(number.integer()) + (number.integer() < 0 ? size : 0);
    if (at < size + beyond) return static_cast<std::size_t>(at);
  }
  const bool is_from_end = std::is_lt(compare_numbers(number, View::integer(0)));
  std::string help = size == 0     ? "it is empty"
                     : is_from_end ? format("from the end, indexes count from -1, so the first is -{}", size)
                                   : format("indexes count from 0, so the last is {}", size - 1);
  if (beyond != 0) help += format("; assigning to {} appends", size);
  fail(format("the index {} is out of range for {}, which has {}", show(index), show(container),
              counted(size, container.is_text() ? "cell" : "item")),
       help);
}

// One step of item_place. Only the last may make a new item.
Value& place_within(Value& container, View index, bool is_last) {
  if (container.is(Kind::Map)) {
    if (!is_last && as_map(container).find(index) == nullptr) {
      fail(format("cannot assign within item {} of {}: it has no such key", show(index), show(container)),
           "give that key a list or a map first");
    }
    return own_map(container).place(index);
  }
  if (!container.is_list_or_vector()) {
    fail(format("cannot assign to item {} of {}: that is no list", show(index), show(container)),
         container.is(Kind::Unset) || container.is(Kind::Null)
             ? "give it a list or a map first, such as an empty one: () or [:]"
             : "");
  }
  const std::size_t at = need_index(index, container, container.list().items.size(), is_last ? 1 : 0);
  auto& items = container.own_list().items;
  return at == items.size() ? items.push_back({}) : items[at];
}

// The list, vector or map that the last index is of.
Value& innermost(Value& root, std::span<const Value> indexes) {
  Value* place = &root;
  for (const Value& index : indexes.first(indexes.size() - 1)) place = &place_within(*place, index, false);
  return *place;
}

// Notes, in all that lead to it, that the place will hold this item or have this key.
void deepen(Value& root, std::span<const Value> indexes, View member) {
  auto nesting = static_cast<std::uint32_t>(nesting_within(member, indexes.size()) + indexes.size());
  Value* place = &root;
  for (const Value& index : indexes) {
    List& around = place->own_list();
    around.nesting = std::max(around.nesting, nesting--);
    if (&index != &indexes.back()) place = &place_within(*place, index, false);
  }
}

}  // namespace

Value make_list(std::span<const Value> items) {
  Value list = new_list();
  list.sole_list().items.reserve(items.size());
  for (const Value& item : items) append_item(list, item);
  return list;
}

void append_item(Value& list, Value item) {
  const std::uint32_t nesting = nesting_within(item, 1) + 1;
  List& own = list.own_list();
  own.nesting = std::max(own.nesting, nesting);
  own.items.push_back(std::move(item));
}

void append_items(Value& list, View more) {
  const Value kept = more;  // it may be `list` itself
  List& own = list.own_list();
  own.nesting = std::max(own.nesting, kept.list().nesting);
  own.items.append(kept.list().items);
}

Value item_of(View container, View index) {
  if (container.is(Kind::Map)) {
    const Value* const found = as_map(container).find(index);
    return found != nullptr ? View(*found) : View::null();
  }
  if (container.is_list_or_vector())
    return container.list().items[need_index(index, container, container.list().items.size(), 0)];
  if (!container.is_text())
    fail(format("{} has no item {}: only lists, maps and texts have items", show(container), show(index)));
  const Cells cells(container);
  const std::size_t at = need_index(index, container, cells.size(), 0);
  return cells.slice(at, at + 1);
}

Value& item_place(Value& root, std::span<const Value> indexes) {
  return place_within(innermost(root, indexes), indexes.back(), true);
}

void assign_item(Value& root, std::span<const Value> indexes, Value item) {
  if (indexes.size() == 1 && root.is(Kind::List) && indexes[0].is(Kind::Integer)) {
    List& list = root.own_list();
    const auto at = static_cast<std::uint64_t>(indexes[0].integer());
    if (at == list.items.size()) return append_item(root, std::move(item));
    if (at < list.items.size()) {
      list.nesting = std::max(list.nesting, nesting_within(item, 1) + 1);
      list.items[static_cast<std::size_t>(at)] = std::move(item);
      return;
    }
  }
  // Well within the limit on nesting, one search will do.
  if (indexes.size() == 1 && root.is(Kind::Map) && !indexes[0].is_container() &&
      (!item.is_container() || item.list().nesting < limits::nesting)) {
    Map& map = own_map(root);
    Value& place = map.place(indexes[0]);
    if (item.is_container()) map.nesting = std::max(map.nesting, item.list().nesting + 1);
    place = std::move(item);
    return;
  }
  Value& container = innermost(root, indexes);
  if (container.is(Kind::Vector)) item = need_vector_item(item);
  Value& place = place_within(container, indexes.back(), true);
  if (item.is_container()) deepen(root, indexes, item);
  if (indexes.back().is_container()) deepen(root, indexes, indexes.back());
  place = std::move(item);
}

std::size_t need_size(View value, std::string_view what) {
  if (value.is_list_or_vector()) return value.list().items.size();
  if (!value.is_text())
    fail(format("{} must be a list or a text, not {}", what, show(value)),
         value.is(Kind::Map) ? "keys(...) and values(...) make lists of a map" : "text(...) makes a text of any value");
  return Cells(value).size();
}

const List& need_list(View value, std::string_view what) {
  if (!value.is_list_or_vector()) {
    fail(format("{} must be a list, not {}", what, show(value)), value.is(Kind::Map) ? lists_of_a_map : "");
  }
  return value.list();
}

}  // namespace llang::runtime
