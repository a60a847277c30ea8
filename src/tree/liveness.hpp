#pragma once

#include <optional>

#include "tree/flow.hpp"

// Whether a variable, or an item of one, has had its last use. It has if every way on from here overwrites it, or
// ends the function that it belongs to, before anything reads it. At the sum in
//
//     row = grid[y]; row += [x]; if x < 0 then break; grid[y] = row
//
// the search for a reader of `grid[y]` comes to the branch. From the program alone it must follow both ways, and the
// one that breaks may find one. But nothing sets x on the way there, so whoever knows the values of the moment can say
// which way will be taken. In the same way they can say whether `grid[y]` and `grid[z]` are one item.
//
// A search follows calls into the routines that could reach the variable, each once, and follows the end of the
// routine that it started in to every place that enters it. It takes time for the events that it passes, and no more.
namespace llang::tree {

// A variable, or with indexes an item of it.
struct Holder {
  std::uint32_t variable = 0;
  std::span<const Expression> indexes;
  // The indexes are those of the assignment in progress, and mean what they were worth when it began.
  bool is_aimed = false;
};

// What the values of the moment say about one holder. Nothing, where they do not tell.
class Present {
 public:
  enum class Item : std::uint8_t { Same, Other, NewKey };

  virtual std::optional<bool> truth(const Expression& condition) = 0;
  // Which item the index names, in the list or map that lies so many indexes deep on the way to the holder.
  virtual std::optional<Item> item(std::size_t depth, const Expression& index, bool is_aimed) = 0;
  virtual bool is_map(std::size_t depth) = 0;
  // Takes the variable to hold that value from now on, if it can.
  virtual bool assume(std::uint32_t variable, const Expression& value) = 0;

 protected:
  ~Present() = default;
};

// Whether working it out changes and shows nothing, so that it may be done ahead of time.
bool can_be_foreseen(const Expression& expression);

class Liveness {
 public:
  explicit Liveness(FlowGraph graph);

  [[nodiscard]] const FlowGraph& graph() const { return graph_; }
  // Without the present, the answer holds whenever the run comes to that moment.
  bool is_dead(const Holder& holder, EventId moment, Present* present = nullptr);
  // How many events all searches have passed.
  [[nodiscard]] std::uint64_t steps() const { return steps_; }

 private:
  class Search;

  // An event, and whether it is within a routine that the search has entered.
  using Visit = std::pair<bool, EventId>;

  struct Entered {
    std::uint64_t search = 0;
    std::vector<Visit> entries;
    std::array<bool, 4> is_left{};  // by Way
  };

  // These last from one search to the next, so that none need clear them. Each mark is a reading of the clock.
  FlowGraph graph_;
  std::vector<std::array<std::uint64_t, 2>> visited_;  // by event, and by the other half of a Visit
  std::vector<std::uint64_t> changed_;                 // by variable
  std::vector<std::uint64_t> assumed_;                 // by variable
  std::vector<Entered> entered_;                       // by routine
  std::vector<Visit> waiting_;                         // a heap
  std::uint64_t clock_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace llang::tree
