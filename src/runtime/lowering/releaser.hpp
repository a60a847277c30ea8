#pragma once

#include <deque>
#include <functional>
#include <map>

#include "runtime/machine.hpp"
#include "runtime/nodes/node.hpp"
#include "tree/liveness.hpp"

// Makes a move of each last use that matters. A list, a map or a text is copied if it is changed while something else
// holds it too. So just before that, each holder that has had its last use lets go:
//
//     row = grid[y]         grid[y] and row share a list, and nothing has been spent on finding out for how long
//     row += [x]            the list is shared; tree/liveness.hpp finds grid[y] dead, and so it is emptied
//     grid[y] = row
//
// The *moment* at the sum remembers that holder, and next time empties it without a search. A call is a moment too, for
// the holders that only its caller knows to be dead. It is surveyed once a copy has been made within it.
//
// So code that copies nothing is never analysed, and pays nothing as it runs. Where copies are needed, surveys find
// nothing; they are paid for in copied items, which keeps them to a fraction of the time that the copies take.
namespace llang::runtime {

class Releaser;

struct Moment {
  struct Known {
    tree::Holder holder;
    Operands indexes;
    std::uint64_t steps;  // of the search that is needed each time, or 0 if the holder is always dead here
  };

  // If the value is shared. The caller holds it in a Value of its own, and holds no View.
  [[gnu::always_inline]] void before_changing(const Value& value) {
    if (value.object().references > 1) [[unlikely]] {
      unshare(value);
    }
  }
  // Once the arguments are worked out.
  [[gnu::always_inline]] void before_call() {
    if (is_armed) [[unlikely]] {
      prepare_call();
    }
  }
  // The same for all that lies on the way to an item.
  void before_changing(Value& root, std::span<const Value> indexes);

  [[gnu::noinline]] void unshare(const Value& value);
  [[gnu::noinline]] void prepare_call();

  Releaser* releaser = nullptr;
  const void* key = nullptr;  // in FlowGraph::moments
  bool is_armed = false;
  std::vector<Known> known;
  std::span<const tree::Expression> arguments;  // of a call, until it is first made
  std::int64_t copies_due = 0;                  // items to be copied before the next survey
  std::size_t wanted = 0;                       // the size of the copy that the next survey is for
  std::uint32_t next_variable = 0;              // where a survey that ran out of credit goes on
};

// The indexes of an assignment to an item, while its value is worked out.
struct Aim {
  const tree::Command* command;
  std::span<const Value> indexes;
};

class Releaser {
 public:
  using Lower = std::function<Operand(const tree::Expression&)>;

  Releaser(Machine& machine, Lower lower) : machine_(&machine), lower_(std::move(lower)) {}

  // The key is a change, or an assignment to an item.
  Moment* moment(const void* key) { return &moments_.emplace_back(Moment{this, key}); }
  Moment* moment_of_call(const tree::Expression& call);

  const Aim* aim = nullptr;  // the innermost

 private:
  friend Moment;
  class Sighting;

  void release_known(Moment& moment);
  // It will be copied for as long as `shared` is, which is itself or holds it.
  void note_copy(Moment& moment, View copied, const Value& shared);
  void blame_calls(std::size_t size, std::int64_t items);
  void survey(Moment& moment);
  void try_items(Moment& moment, std::uint32_t variable);
  void try_holder(Moment& moment, const tree::Holder& holder);
  [[nodiscard]] bool is_watched(std::uint32_t variable) const;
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
  std::int64_t own_steps_ = 0;     // of surveys, besides those of their searches
  std::int64_t credit_ = 200'000;  // in steps; each item that is copied adds one
  bool is_foreseeing_ = false;
};

// Where the item is kept, if it is there and nothing else holds a list or map on the way to it.
Value* sole_place(Value& root, std::span<const Value> indexes);

}  // namespace llang::runtime
