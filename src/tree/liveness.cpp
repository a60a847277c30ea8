#include "tree/liveness.hpp"

#include <algorithm>

#include "tree/builtins.hpp"

namespace llang::tree {
namespace {

bool are_spelt_alike(const Expression& first, const Expression& second) {
  const auto are_linked_alike = [](const Expression& one, const Expression& other) {
    return one.link == other.link && are_spelt_alike(one, other);
  };
  return first.kind == second.kind && first.id == second.id &&
         std::ranges::equal(first.operands, second.operands, are_linked_alike);
}

bool is_quick_and_pure(std::uint32_t builtin) {
  static constexpr std::array quick{
      builtin_id("len"),    builtin_id("has"),    builtin_id("given"), builtin_id("abs"),   builtin_id("min"),
      builtin_id("max"),    builtin_id("floor"),  builtin_id("ceil"),  builtin_id("round"), builtin_id("sqrt"),
      builtin_id("sin"),    builtin_id("cos"),    builtin_id("pow"),   builtin_id("shift"), builtin_id("bitand"),
      builtin_id("bitor"),  builtin_id("bitxor"), builtin_id("char"),  builtin_id("code"),  builtin_id("text"),
      builtin_id("number"), builtin_id("vec")};
  return std::ranges::count(quick, builtin) != 0;
}

}  // namespace

bool can_be_foreseen(const Expression& expression) {
  using enum Expression::Kind;
  if (expression.kind == Call || expression.kind == Submodel || expression.kind == Random) return false;
  return (expression.kind != BuiltIn || is_quick_and_pure(expression.id)) &&
         std::ranges::all_of(expression.operands, can_be_foreseen);
}

// Events are visited in the order in which they run. An expression will be worth what it is worth now if no event so
// far has set one of its variables. Whenever one more is set the clock moves on, so that a loop is gone through again.
class Liveness::Search {
 public:
  Search(Liveness& marks, const Holder& holder, EventId moment, Present* present)
      : marks_(marks),
        graph_(marks.graph_),
        holder_(holder),
        moment_(moment),
        present_(present),
        began_(++marks.clock_),
        has_forgotten_(present == nullptr && holder.indexes.empty()) {}

  bool finds_reader() {
    std::vector<Visit>& waiting = marks_.waiting_;
    for (waiting.assign({{false, moment_}}); !waiting.empty();) {
      std::ranges::pop_heap(waiting);
      std::tie(is_within_, at_) = waiting.back();
      waiting.pop_back();
      const std::uint64_t now = is_within_ ? began_ : marks_.clock_;
      if (std::exchange(marks_.visited_[at_].at(is_within_ ? 1 : 0), now) == now) continue;
      if (!is_within_) earliest_ = std::max(earliest_, at_);
      if (visit(graph_.events[at_])) return true;
    }
    return false;
  }

 private:
  using Kind = Event::Kind;
  enum class Effect : std::uint8_t { None, Reads, Overwrites };

  void go_on(EventId event, bool is_within) {
    if (event == no_event) return;
    ++marks_.steps_;
    marks_.waiting_.emplace_back(is_within, event);
    std::ranges::push_heap(marks_.waiting_);
  }

  // True for a reader.
  bool visit(const Event& event) {
    if (event.kind == Kind::Branch) {
      branch(event);
    } else if (event.kind == Kind::Enter) {
      enter(event);
    } else if (event.kind == Kind::Leave) {
      leave(event);
    } else {
      const Effect effect = event.kind != Kind::Pass && event.id == holder_.variable ? effect_of(event) : Effect::None;
      if (effect != Effect::None) return effect == Effect::Reads;
      if (event.kind == Kind::Write && !has_forgotten_ && marks_.changed_[event.id] < began_) note_change(event);
      go_on(event.ways[way_on], is_within_);
    }
    return false;
  }

  // While only one way is open the present can be kept up to date, though just once for each variable.
  void note_change(const Event& write) {
    const bool may_follow = present_ != nullptr && write.value != nullptr && write.expressions.empty() && !is_within_ &&
                            marks_.waiting_.empty() && marks_.assumed_[write.id] < began_;
    const bool is_followed = may_follow && is_settled(*write.value, write) && present_->assume(write.id, *write.value);
    (is_followed ? marks_.assumed_ : marks_.changed_)[write.id] = ++marks_.clock_;
  }

  void branch(const Event& event) {
    const bool is_known = present_ != nullptr && !event.expressions.empty() && is_settled(event.expressions[0], event);
    const std::optional<bool> truth = is_known ? present_->truth(event.expressions[0]) : std::nullopt;
    if (truth.value_or(true)) go_on(event.ways[0], is_within_);
    if (!truth.value_or(false)) go_on(event.ways[1], is_within_);
  }

  void enter(const Event& event) {
    const Routine& routine = graph_.routines[event.id];
    if (graph_.variables[holder_.variable].is_private || restores_holder(routine)) {
      raise(has_passed_call_);
      for (const EventId next : event.ways) go_on(next, is_within_);
      return;
    }
    Entered& entered = entered_of(event.id);
    entered.entries.emplace_back(is_within_, at_);
    go_on(routine.start, true);
    for (std::size_t way = 0; way < event.ways.size(); ++way) {
      if (entered.is_left.at(way)) go_on(event.ways.at(way), is_within_);
    }
  }

  void leave(const Event& event) {
    if (is_within_) {
      Entered& entered = entered_of(event.routine);
      entered.is_left.at(event.id) = true;
      for (const auto& [is_within, entry] : entered.entries) go_on(graph_.events[entry].ways.at(event.id), is_within);
    } else if (const Routine& routine = graph_.routines[event.routine]; !restores_holder(routine)) {
      earliest_ = no_event;
      for (const EventId entry : routine.entries) {
        if (!graph_.events[entry].is_plain_run) raise(has_forgotten_);
        go_on(graph_.events[entry].ways.at(event.id), false);
      }
    }
  }

  [[nodiscard]] Effect effect_of(const Event& event) const {
    const std::size_t depth = event.expressions.size();
    const std::size_t held_at = holder_.indexes.size();
    for (std::size_t index = 0; index < std::min(depth, held_at); ++index) {
      const std::optional<Present::Item> item = item_of(event, index);
      if (item == Present::Item::Same) continue;
      // The message for assigning within a key that is missing shows the whole map.
      const bool may_fail = !item || (item == Present::Item::NewKey && event.kind == Kind::Write && index + 1 < depth);
      return may_fail ? Effect::Reads : Effect::None;
    }
    if (event.kind == Kind::Write && depth <= held_at) return Effect::Overwrites;
    if (depth >= held_at) return Effect::Reads;
    const bool probes_map = event.kind == Kind::Probe && present_ != nullptr && present_->is_map(depth);
    return event.kind == Kind::Count || probes_map ? Effect::None : Effect::Reads;
  }

  [[nodiscard]] std::optional<Present::Item> item_of(const Event& event, std::size_t depth) const {
    const Expression& index = event.expressions[depth];
    const Expression& held = holder_.indexes[depth];
    const bool is_aimed = !is_within_ && at_ < moment_ && earliest_ <= event.last_aimed;
    if (!is_aimed && !is_settled(index, event)) return std::nullopt;
    if (present_ != nullptr) return present_->item(depth, index, is_aimed);
    const bool is_same = is_aimed == holder_.is_aimed && (is_aimed ? &index == &held : are_spelt_alike(index, held));
    return is_same ? std::optional(Present::Item::Same) : std::nullopt;
  }

  // Whether this part of the event will be worth what it is worth now. Not if it may have been worked out already.
  [[nodiscard]] bool is_settled(const Expression& expression, const Event& event) const {
    const bool knows_variables = !has_forgotten_ && !is_within_ && !(at_ < moment_ && moment_ <= event.last);
    bool is_known = can_be_foreseen(expression);
    visit_expressions(expression, [&](const Expression& inner) {
      if (inner.kind != Expression::Kind::Variable) return;
      is_known &= knows_variables && marks_.changed_[inner.id] < began_ &&
                  !(has_passed_call_ && graph_.variables[inner.id].is_set_by_calls);
    });
    return is_known;
  }

  [[nodiscard]] bool restores_holder(const Routine& routine) const {
    return std::ranges::find(routine.restored, holder_.variable, &Expression::id) != routine.restored.end();
  }

  Entered& entered_of(std::uint32_t routine) {
    Entered& entered = marks_.entered_[routine];
    if (entered.search != began_) entered = {began_};
    return entered;
  }

  void raise(bool& flag) {
    if (!std::exchange(flag, true)) ++marks_.clock_;
  }

  Liveness& marks_;
  const FlowGraph& graph_;
  const Holder& holder_;
  EventId moment_;
  Present* present_;
  std::uint64_t began_;
  EventId at_ = no_event;
  EventId earliest_ = 0;  // that was visited, other than within a routine that the search has entered
  bool is_within_ = false;
  bool has_passed_call_ = false;  // without following it
  bool has_forgotten_;            // what every variable is worth
};

Liveness::Liveness(FlowGraph graph)
    : graph_(std::move(graph)),
      visited_(graph_.events.size()),
      changed_(graph_.variables.size()),
      assumed_(graph_.variables.size()),
      entered_(graph_.routines.size()) {}

bool Liveness::is_dead(const Holder& holder, EventId moment, Present* present) {
  return !Search(*this, holder, moment, present).finds_reader();
}

}  // namespace llang::tree
