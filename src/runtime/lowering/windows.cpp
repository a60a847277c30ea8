#include "runtime/lowering/windows.hpp"

#include <algorithm>

namespace llang::runtime {
namespace {

// Each sweep looks at them all.
constexpr std::size_t most_windows = 8;
// A store that the program has dropped stays until the next sweep, so it may take only this share of the limit.
constexpr std::uint64_t share_of_memory = 32;

// Hands over the arrays of two lists or of two texts, shared or not.
template <typename Work>
void with_arrays(View one, View other, const Work& work) {
  if (one.is(Kind::Text)) return work(static_cast<Text&>(one.object()).cells, static_cast<Text&>(other.object()).cells);
  work(static_cast<List&>(one.object()).items, static_cast<List&>(other.object()).items);
}

void deepen_to(View row, View other) {
  if (row.is(Kind::List)) static_cast<List&>(row.object()).nesting = std::max(row.list().nesting, other.list().nesting);
}

Value empty_like(View row) {
  Value fresh = row.is(Kind::Text) ? new_text() : new_list();
  deepen_to(fresh, row);
  return fresh;
}

}  // namespace

void Windows::Window::open() const {
  with_arrays(row, store, [this](auto& seen, auto& all) { seen.borrow({all.data() + from, all.data() + to}); });
}

void Windows::Window::shut() const {
  with_arrays(row, store, [](auto& seen, auto& /*all*/) { seen.stop_borrowing(); });
}

Windows::~Windows() {
  for (const Window& window : windows_) window.shut();
}

void Windows::sweep() {
  for (const Window& window : windows_) {
    if (window.row.object().references == 1) window.shut();
  }
  // Dropping a store can leave another window unheld, so those that were shut are told by their being empty.
  std::erase_if(windows_, [](const Window& window) { return items_in(window.row) == 0; });
  std::erase_if(windows_, [](const Window& window) {
    if (window.store.object().references > 1) return false;
    window.shut();
    with_arrays(window.row, window.store, [&](auto& own, auto& all) {
      all.keep(window.from, window.to);
      own = std::move(all);
    });
    return true;
  });
}

std::optional<Windows::Window> Windows::window_of(const Value& row) {
  if (items_in(row) * sizeof(Value) > memory::account.limit / share_of_memory) return std::nullopt;
  if (windows_.size() + 2 > most_windows) {
    // The oldest gets a copy. The row's own copy is then made too, so that the moment is surveyed in earnest.
    const Window& oldest = windows_.front();
    const Value copy = empty_like(oldest.row);
    with_arrays(copy, oldest.row, [&](auto& copied, auto& seen) {
      copied.append(seen);
      oldest.shut();
      seen = std::move(copied);
    });
    windows_.erase(windows_.begin());
    return std::nullopt;
  }
  const auto known = std::ranges::find_if(windows_, [&](const Window& window) { return window.row.is_same(row); });
  if (known != windows_.end()) return *known;
  const Window& first = windows_.emplace_back(Window{row, empty_like(row), 0, items_in(row)});
  with_arrays(first.store, row, [](auto& all, auto& own) { all = std::move(own); });
  first.open();
  return first;
}

Value Windows::add(const Value& store, std::size_t from, std::size_t to) {
  windows_.push_back({empty_like(store), store, from, to});
  windows_.back().open();
  return windows_.back().row;
}

bool Windows::append(Value& row, View more) {
  const std::optional<Window> old = window_of(row);
  if (!old || old->to != items_in(old->store)) return false;
  with_arrays(old->store, more, [](auto& all, auto& added) { all.append(added); });
  deepen_to(old->store, more);
  for (const Window& window : windows_) window.open();  // the store may have moved
  row = add(old->store, old->from, items_in(old->store));
  return true;
}

bool Windows::cut(Value& row, std::size_t from, std::size_t to) {
  const std::optional<Window> old = window_of(row);
  if (old) row = add(old->store, old->from + from, old->from + to);
  return old.has_value();
}

}  // namespace llang::runtime
