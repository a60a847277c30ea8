#include "tree/effects.hpp"

#include <array>
#include <deque>

#include "tree/builtins.hpp"

namespace llang::tree {

// How one piece runs another. A loop catches a break; a call, or a submodel that stands for a value, a return too.
enum class Link : std::uint8_t { Command, Loop, Value };

namespace {

void absorb(Effect& outer, const Effect& inner, Link how) {
  outer.reads |= inner.reads;
  outer.writes |= inner.writes;
  outer.rolls_die |= inner.rolls_die;
  outer.acts |= inner.acts;
  outer.stops |= inner.stops;
  outer.returns |= inner.returns && how != Link::Value;
  outer.breaks |= inner.breaks && how == Link::Command;
}

}  // namespace

// Adds up what commands do themselves, and tells of each piece that they run.
template <typename OnLink>
class Effects::Gatherer {
 public:
  Gatherer(const Effects& effects, Effect& sum, OnLink on_link) : effects_(effects), sum_(sum), on_link_(on_link) {}

  void add(const Command& command, Link how = Link::Command) {
    using enum Command::Kind;
    if (sets_variable(command)) sum_.writes.set(effects_.bits_[command.id]);
    if (command.kind == Define) return;
    if (command.kind == Run) on_link_(command.id, how);
    sum_.acts |= command.kind == Print || command.kind == PrintAt;
    sum_.stops |= command.kind == Stop;
    sum_.returns |= command.kind == Return;
    sum_.breaks |= command.kind == Break && how == Link::Command;
    for (const Expression& value : command.values) add(value);
    for (const Command& action : command.actions) add(action, command.kind == If ? how : Link::Loop);
  }

  void add(const Expression& value) {
    using enum Expression::Kind;
    if (reads_variable(value)) sum_.reads.set(effects_.bits_[value.id]);
    if (value.kind == Call) on_link_(effects_.callees_.at(value.id), Link::Value);
    if (value.kind == Submodel) on_link_(value.id, Link::Value);
    if (calls_an_argument(value)) on_link_(effects_.passed_around_, Link::Value);
    sum_.rolls_die |= value.kind == Random;
    sum_.acts |= value.kind == BuiltIn && is_called_for_effect(value.id);
    sum_.stops |= value.kind == BuiltIn && value.id == builtin_id("fail");
    for (const Expression& operand : value.operands) add(operand);
  }

 private:
  const Effects& effects_;
  Effect& sum_;
  OnLink on_link_;
};

class Effects::Builder {
 public:
  Builder(Effects& effects, const Program& program, const Uses& uses)
      : effects_(effects), pieces_(effects.pieces_), program_(program), uses_(uses) {}

  void build() {
    std::size_t count = effects_.passed_around_ + 1;
    for (std::uint32_t id = 0; id < uses_.variables.size(); ++id) {
      if (uses_.variables[id].most_arguments) effects_.callees_[id] = count++;
    }
    pieces_.resize(count);
    run_by_.resize(count);
    give_out_bits();
    for (std::size_t piece = 0; piece < program_.submodels.size(); ++piece) add_submodel(piece);
    for (const auto& [variable, piece] : effects_.callees_) {
      if (uses_.variables[variable].may_hold_anything())
        run_by_[effects_.passed_around_].push_back({piece, Link::Value});
    }
    spread();
  }

 private:
  struct Runner {
    std::size_t piece;
    Link how;
    const Command* function = nullptr;  // if it calls that
  };

  void give_out_bits() {
    std::array<std::size_t, 3> given{};
    for (const VariableUse& use : uses_.variables) {
      const bool is_private = use.user == Program::main || (use.is_restored && use.user != VariableUse::several);
      const std::size_t kind = is_private ? 0 : use.may_hold_anything() ? 2 : 1;
      const std::size_t bit = kind * Effect::third + given.at(kind)++ % Effect::third;
      effects_.bits_.push_back(static_cast<std::uint16_t>(bit));
      if (given.at(kind) > Effect::third) shared_bits_.set(bit);
    }
  }

  void add_submodel(std::size_t piece) {
    Gatherer gatherer(effects_, pieces_[piece], [this, piece](std::size_t inner, Link how) {
      run_by_[inner].push_back({piece, how});
    });
    for (const Command& step : program_.submodels[piece].commands) {
      gatherer.add(step);
      visit_commands(step, [this](const Command& inner) {
        if (inner.kind == Command::Kind::Define) add_function(inner);
      });
    }
  }

  void add_function(const Command& function) {
    std::vector<Runner>& callers = run_by_[function.actions[0].id];
    const VariableUse& holder = uses_.variables[function.id];
    if (holder.most_arguments) callers.push_back({effects_.callees_.at(function.id), Link::Value, &function});
    if (holder.is_read_as_value) callers.push_back({effects_.passed_around_, Link::Value, &function});
  }

  [[nodiscard]] Effect as_seen_by_caller(Effect body, const Command& function) const {
    Effect::Variables seen = Effect::Variables().set() << Effect::third;
    for (const Expression& own : function.values) {
      if (const std::size_t bit = effects_.bits_[own.id]; !shared_bits_[bit]) seen.reset(bit);
    }
    body.reads &= seen;
    body.writes &= seen;
    return body;
  }

  // Each piece before those that run it, circles aside, so that one pass is usually enough.
  [[nodiscard]] std::deque<std::size_t> inner_first() const {
    std::deque<std::size_t> order;
    std::vector<bool> is_met(pieces_.size());
    std::vector<std::pair<std::size_t, std::size_t>> path;
    const auto meet = [&](std::size_t piece) {
      if (!is_met[piece]) path.emplace_back(piece, 0);
      is_met[piece] = true;
    };
    for (std::size_t root = 0; root < pieces_.size(); ++root) {
      for (meet(root); !path.empty();) {
        auto& [piece, next] = path.back();
        if (next < run_by_[piece].size()) {
          meet(run_by_[piece][next++].piece);
        } else {
          order.push_front(piece);
          path.pop_back();
        }
      }
    }
    return order;
  }

  // A piece waits again only when it has gained a bit, so at most a fixed number of times.
  void spread() {
    std::deque<std::size_t> waiting = inner_first();
    std::vector<bool> is_waiting(pieces_.size(), true);
    for (; !waiting.empty(); waiting.pop_front()) {
      const std::size_t piece = waiting.front();
      is_waiting[piece] = false;
      for (const auto& [outer, how, function] : run_by_[piece]) {
        const Effect before = pieces_[outer];
        absorb(pieces_[outer], function == nullptr ? pieces_[piece] : as_seen_by_caller(pieces_[piece], *function),
               how);
        if (pieces_[outer] == before || is_waiting[outer]) continue;
        is_waiting[outer] = true;
        waiting.push_back(outer);
      }
    }
  }

  Effects& effects_;
  std::vector<Effect>& pieces_;
  const Program& program_;
  const Uses& uses_;
  std::vector<std::vector<Runner>> run_by_;  // by piece
  Effect::Variables shared_bits_;            // by several variables, so that restoring one clears nothing
};

Effects::Effects(const Program& program, const Uses& uses) : passed_around_(program.submodels.size()) {
  Builder(*this, program, uses).build();
}

Effect Effects::of(const Command& command) const {
  Effect sum;
  Gatherer(*this, sum, [&](std::size_t piece, Link how) { absorb(sum, pieces_[piece], how); }).add(command);
  return sum;
}

Effect Effects::of(const Expression& expression) const {
  Effect sum;
  Gatherer(*this, sum, [&](std::size_t piece, Link how) { absorb(sum, pieces_[piece], how); }).add(expression);
  return sum;
}

}  // namespace llang::tree
