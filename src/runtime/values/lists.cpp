#include "runtime/values/lists.hpp"

#include <algorithm>
#include <unordered_set>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {
namespace {

// A list's own figure is too high once its deepest item has been replaced.
std::size_t recount_nesting(View list, std::unordered_set<const Object*>& recounted) {
  auto& counted_list = static_cast<List&>(list.object());
  if (!recounted.insert(&counted_list).second) return counted_list.nesting;
  counted_list.nesting = 1;
  for (const Value& item : counted_list.items) {
    if (item.is(Kind::List))
      counted_list.nesting = std::max(counted_list.nesting, 1 + recount_nesting(item, recounted));
  }
  return counted_list.nesting;
}

[[gnu::cold]] std::size_t true_nesting_within(View item, std::size_t lists_around) {
  std::unordered_set<const Object*> recounted;
  const std::size_t nesting = item.is(Kind::List) ? recount_nesting(item, recounted) : 0;
  if (nesting + lists_around > limits::nesting) {
    fail(format("lists would be nested deeper than the limit of {}", grouped(limits::nesting)),
         "add items to one flat list instead");
  }
  return nesting;
}

// The item's own nesting. Fails if it cannot lie within that many lists.
std::size_t nesting_within(View item, std::size_t lists_around) {
  const std::size_t nesting = item.is(Kind::List) ? item.list().nesting : 0;
  return nesting + lists_around > limits::nesting ? true_nesting_within(item, lists_around) : nesting;
}

// `beyond` is 1 where the place after the last item counts too.
std::size_t need_index(View index, View container, std::size_t size, std::size_t beyond) {
  const Value number = index.is(Kind::Integer) ? Value(index) : need_integer(index, "an index");
  if (number.is(Kind::Integer) && static_cast<std::uint64_t>(number.integer()) < size + beyond) {
    return static_cast<std::size_t>(number.integer());
  }
  const bool is_list = container.is(Kind::List);
  std::string help = size == 0 ? "it is empty" : format("indexes count from 0, so the last is {}", size - 1);
  if (beyond != 0) help += format("; assigning to {} appends", size);
  fail(format("the index {} is out of range for {}, which has {}", show(index), show(container),
              counted(size, is_list ? "item" : "cell")),
       help);
}

}  // namespace

void append_item(Value& list, Value item) {
  const std::size_t nesting = nesting_within(item, 1) + 1;
  List& own = list.own_list();
  own.nesting = std::max(own.nesting, nesting);
  own.items.push_back(std::move(item));
}

void append_items(Value& list, View more) {
  const Value kept = more;  // it may be `list` itself
  List& own = list.own_list();
  own.nesting = std::max(own.nesting, kept.list().nesting);
  own.items.insert(own.items.end(), kept.list().items.begin(), kept.list().items.end());
}

Value item_of(View container, View index) {
  if (container.is(Kind::List))
    return container.list().items[need_index(index, container, container.list().items.size(), 0)];
  if (!container.is_text())
    fail(format("{} has no item {}: only lists and texts have items", show(container), show(index)));
  const Cells cells(container);
  const std::size_t at = need_index(index, container, cells.size(), 0);
  return cells.slice(at, at + 1);
}

Value& item_place(Value& root, std::span<const Value> indexes) {
  Value* place = &root;
  for (const Value& index : indexes) {
    if (!place->is(Kind::List)) {
      fail(format("cannot assign to item {} of {}: that is no list", show(index), show(*place)),
           place->is(Kind::Unset) ? "give it a list first, such as the empty one: ()" : "");
    }
    const std::size_t at = need_index(index, *place, place->list().items.size(), &index == &indexes.back() ? 1 : 0);
    auto& items = place->own_list().items;
    place = at == items.size() ? &items.emplace_back() : &items[at];
  }
  return *place;
}

void assign_item(Value& root, std::span<const Value> indexes, Value item) {
  if (indexes.size() == 1 && root.is_sole(Kind::List) && indexes[0].is(Kind::Integer)) {
    List& list = root.sole_list();
    const auto at = static_cast<std::uint64_t>(indexes[0].integer());
    if (at == list.items.size()) return append_item(root, std::move(item));
    if (at < list.items.size()) {
      list.nesting = std::max(list.nesting, nesting_within(item, 1) + 1);
      list.items[static_cast<std::size_t>(at)] = std::move(item);
      return;
    }
  }
  Value& place = item_place(root, indexes);
  if (item.is(Kind::List)) {
    const std::size_t nesting = nesting_within(item, indexes.size());
    for (std::size_t depth = 0; depth < indexes.size(); ++depth) {
      List& around = item_place(root, indexes.first(depth)).own_list();
      around.nesting = std::max(around.nesting, nesting + indexes.size() - depth);
    }
  }
  place = std::move(item);
}

const List& need_list(View value, std::string_view what) {
  if (!value.is(Kind::List)) fail(format("{} must be a list, not {}", what, show(value)));
  return value.list();
}

}  // namespace llang::runtime
