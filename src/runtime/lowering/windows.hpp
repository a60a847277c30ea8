#pragma once

#include <optional>
#include <vector>

#include "runtime/values/value.hpp"

namespace llang::runtime {

inline std::size_t items_in(View value) {
  return value.is(Kind::Text) ? value.text().cells.size() : value.is_container() ? value.list().items.size() : 0;
}

// A list or a text that is nothing but its items.
inline bool is_plain_row(View value) {
  if (value.is(Kind::List)) return value.list().origin == List::Origin::Other;
  return value.is(Kind::Text) && value.text().placements.empty() && !value.text().is_argument;
}

// Spares the copy where a list or a text grows or is cut while its old value is still needed, as in
//
//     rest = queue[1:]; first = queue[0]; queue = rest
//
// The items move to a hidden store, and the old value and the new become *windows* onto it:
//
//     store   a b c d e
//     queue   ---------
//     rest      -------
//
// A window reads like any other list. It is held here too, so it counts as shared and nothing else changes it in place.
// Once the program has dropped all the windows of a store but one, that one takes the items for its own.
class Windows {
 public:
  Windows() = default;
  Windows(const Windows&) = delete;
  Windows& operator=(const Windows&) = delete;
  ~Windows();

  // Both put a new window in place of the plain row, or else give false.
  bool append(Value& row, View more);
  bool cut(Value& row, std::size_t from, std::size_t to);
  // Forgets the windows that nothing else holds.
  void sweep();

 private:
  struct Window {
    Value row;
    Value store;
    std::size_t from;
    std::size_t to;

    void open() const;
    void shut() const;
  };

  // A copy of the row's entry, which is made if there is room.
  std::optional<Window> window_of(const Value& row);
  Value add(const Value& store, std::size_t from, std::size_t to);

  std::vector<Window> windows_;  // oldest first
};

}  // namespace llang::runtime
