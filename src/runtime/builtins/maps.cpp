#include "runtime/values/maps.hpp"

#include "runtime/builtins/builtins.hpp"
#include "runtime/values/lists.hpp"

namespace llang::runtime {
namespace {

template <typename Pick>
Value list_of_entries(const Map& map, const Pick& pick) {
  Value list = new_list();
  list.sole_list().items.reserve(map.size());
  for (const Map::Entry entry : map) append_item(list, pick(entry));
  return list;
}

}  // namespace

Value builtin_dict(Arguments arguments) {
  Value map = new_map();
  for (std::size_t at = 0; at < arguments.size(); at += 2)
    assign_item(map, arguments.subspan(at, 1), arguments[at + 1]);
  return map;
}

Value builtin_keys(Arguments arguments) {
  return list_of_entries(need_map(arguments[0], "what keys is given"), [](Map::Entry entry) { return entry.key(); });
}

Value builtin_values(Arguments arguments) {
  return list_of_entries(need_map(arguments[0], "what values is given"), [](Map::Entry entry) { return entry.value; });
}

Value builtin_items(Arguments arguments) {
  if (!arguments[0].is(Kind::Map)) return arguments[0];
  return list_of_entries(as_map(arguments[0]), [](Map::Entry entry) { return entry.pair(); });
}

Value builtin_has(Arguments arguments) {
  return View::boolean(need_map(arguments[0], "what has looks in").find(arguments[1]) != nullptr);
}

Value builtin_remove(Arguments arguments) {
  Value map = arguments[0];
  remove_key(map, arguments[1]);
  return map;
}

}  // namespace llang::runtime
