#pragma once

#include <deque>
#include <functional>
#include <map>
#include <memory>

#include "base/override.hpp"
#include "runtime/lowering/windows.hpp"
#include "runtime/machine.hpp"
#include "runtime/nodes/value_list.hpp"
#include "runtime/values/lists.hpp"
#include "runtime/values/maps.hpp"
#include "tree/liveness.hpp"

// Makes a move of each last use that matters. A list, a map or a text is copied if it is changed while something else
// holds it too. So just before that, each holder that has had its last use lets go:
//
//     row = grid[y]         grid[y] and row share a list, and nothing has been spent on finding out for how long
//     row += [x]            the list is shared; tree/liveness.hpp finds grid[y] dead, and so it is emptied
//     grid[y] = row
//
// To find them, the *moment* at the sum is *surveyed*: each variable and item that holds something shared is tried. It
// remembers the dead ones, and next time just empties them. A call is a moment too, for the holders that only its
// caller knows to be dead. It is surveyed once a copy has been made within it.
//
// So code that copies nothing is never analysed, and pays nothing as it runs. Where copies are needed, surveys find
// nothing; they are paid for in copied items, which keeps them to a fraction of the time that the copies take.
namespace llang::runtime {

class Releaser;

// So few items are not worth any trouble.
inline constexpr std::size_t quickly_copied = 32;

// Where a value is about to be changed, or a function called. Whoever tells it of a value holds that in a Value, and
// holds no View, since any variable may be emptied.
struct Moment {
  struct Found {
    tree::Holder holder;
    Operands indexes;
    std::uint64_t steps;  // of the search that is needed each time, or 0 if it is always dead here
  };

  // What surveys have found. Most moments never have one.
  struct Findings {
    std::vector<Value*> dead_variables;  // always
    std::vector<Found> others;
    std::int64_t copies_due = 0;      // so many items, before the next survey
    std::size_t wanted = 0;           // the size of the copy that it is for
    std::uint32_t next_variable = 0;  // where one that ran out of credit goes on
  };

  [[gnu::always_inline]] void before_changing(const Value& value) {
    if (value.object().references > 1) [[unlikely]] {
      unshare(value);
    }
  }
  // The same for all that lies on the way to an item.
  void before_changing(Value& root, std::span<const Value> indexes);
  // Once the arguments are worked out.
  [[gnu::always_inline]] void before_call() {
    if (is_armed) [[unlikely]] {
      prepare_call();
    }
  }
  // Whether nothing else holds the value, once the variables that are known to be dead have let go.
  [[gnu::always_inline]] bool frees_quickly(const Value& value) const {
    if (findings != nullptr) {
      for (Value* const variable : findings->dead_variables) *variable = Value();
    }
    return value.object().references == 1;
  }
  // In place of before_changing, if a window would serve. False if none is needed, or none is worth having.
  bool wants_window(const Value& row);

  [[gnu::noinline]] void unshare(const Value& value);
  [[gnu::noinline]] void prepare_call();
  Findings& found() { return *(findings != nullptr ? findings : findings = std::make_unique<Findings>()); }

  Releaser* releaser;
  const void* key;  // in FlowGraph::moments
  bool is_armed = false;
  std::unique_ptr<Findings> findings;
};

// The indexes of an assignment to an item, while its value is worked out.
struct Aim {
  const tree::Command* command;
  std::span<const Value> indexes;
};

// A "for" over a list or a map. It has had its last use of the items that it has passed, and of a map's values unless
// it gives pairs.
struct Iteration {
  [[nodiscard, gnu::always_inline]] std::optional<Value> next_of_map() {
    const Map& map = as_map(source);
    if (next == 0) next = static_cast<std::size_t>(map.begin().value - map.items.data());
    while (next < map.items.size() && map.kept_keys()[next].is(Kind::Unset)) ++next;
    if (next == map.items.size()) return std::nullopt;
    const Map::Entry entry{map.kept_keys()[next], map.items[next]};
    ++next;
    return gives_pairs ? entry.pair() : entry.key();
  }
  // Keeps only a list of what is still to come.
  void drop_passed();

  Value source;
  bool gives_pairs;
  Iteration* outer;
  const tree::Command* loop;
  const Position* frame;  // tells this run of the loop from those of a function's other calls
  std::size_t next = 0;
};

// Where an assignment to an item puts its value.
struct ItemTarget {
  // `get` is given the indexes.
  template <typename Get>
  [[gnu::always_inline]] void assign(const Get& get) const;

  Value* root;
  Operands indexes;
  const tree::Command* command;
  Moment* moment;
};

class Releaser {
 public:
  using Lower = std::function<Operand(const tree::Expression&)>;

  Releaser(Machine& machine, Lower lower) : machine_(&machine), lower_(std::move(lower)) {}

  // The key is a change, or an assignment to an item.
  Moment* moment(const void* key) { return &moments_.emplace_back(Moment{this, key}); }
  Moment* moment_of_call(const tree::Expression& call);
  // Whether it may be shown wherever the run ends. Then it never lets go early.
  [[nodiscard]] bool is_watched(std::uint32_t variable) const;

  Windows windows;
  // The innermost of each.
  const Aim* aim = nullptr;
  Iteration* iteration = nullptr;

 private:
  friend Moment;
  class Location;  // NOLINT(*-virtual-class-destructor): it is final

  bool drop_passed_items(std::size_t size, View shared) const;
  void release_known(const Moment& moment);
  bool is_dead(const Moment& moment, const tree::Holder& holder, Location* location);
  // It will be copied for as long as `shared` is, which is itself or holds it.
  void note_copy(Moment& moment, View copied, const Value& shared, bool is_spared = false);
  void blame_calls(std::size_t size, std::int64_t items);
  void survey(Moment& moment);
  void try_items(Moment& moment, std::uint32_t variable);
  void try_holder(Moment& moment, const tree::Holder& holder);
  Operands lowered(std::span<const tree::Expression> expressions);
  std::optional<Value> foresee(const Operand& operand);
  tree::Liveness& liveness();
  [[nodiscard]] std::int64_t steps() const;

  Machine* machine_;
  Lower lower_;
  std::deque<Moment> moments_;
  std::vector<std::pair<Position, Moment*>> calls_;  // sorted when first needed
  bool are_calls_sorted_ = false;
  std::map<std::pair<const tree::Expression*, std::size_t>, std::vector<Operand>> lowered_;
  std::optional<tree::Liveness> liveness_;
  std::int64_t own_steps_ = 0;       // of surveys, besides those of their searches
  std::int64_t credit_ = 1'000'000;  // for surveys, in items copied
  bool is_foreseeing_ = false;
};

template <typename Get>
inline void ItemTarget::assign(const Get& get) const {
  ValueList path(indexes);
  const Aim aim{command, path.values()};
  const Override aiming(moment->releaser->aim, &aim);
  Value item = get(aim.indexes);
  cursor.at = command->at;
  if (indexes.size() > 1 || (root->is_object() && root->object().references > 1))
    moment->before_changing(*root, aim.indexes);
  assign_item(*root, aim.indexes, std::move(item));
}

// Where the item is kept, if it is there and nothing else holds a list or map on the way to it.
Value* sole_place(Value& root, std::span<const Value> indexes);

}  // namespace llang::runtime
