#include "check/endless_loops.hpp"

#include <bitset>
#include <deque>

#include "syntax/builtins.hpp"

namespace llang::check {
namespace {

using syntax::Command;
using syntax::Expression;
using Node = std::size_t;

// Variables share bits beyond this many, which keeps the work linear and can only hide a loop.
constexpr std::size_t variable_bits = 256;

// What running a piece of the program may do.
struct Effects {
  std::bitset<variable_bits> reads;
  std::bitset<variable_bits> writes;
  bool rolls_die = false;
  bool stops = false;
  bool returns = false;
  bool breaks = false;

  bool operator==(const Effects&) const = default;
};

// How one piece runs another. A loop catches a break; a call, or a submodel that stands for a value, a return too.
enum class Link : std::uint8_t { Command, Loop, Call };

// A loop is endless if its body writes nothing that its condition reads, and has no way out. Either half may call
// functions, so the program is cut into pieces, each with its own effects, and effects then spread from a piece to
// those that run it. The pieces are the submodels, the functions that each variable may hold, all functions, and the
// loops' halves. In `while n > 0 { tick() }` the body runs what `tick` holds, which runs the submodel of its def. If
// that writes n, the write spreads up both links, and the loop is cleared.
class EffectGraph {
 public:
  explicit EffectGraph(const syntax::Program& program)
      : first_variable_(program.submodels.size()),
        any_function_(first_variable_ + program.variables.size()),
        pieces_(any_function_ + 1) {
    for (Node node = 0; node < program.submodels.size(); ++node) {
      for (const Command& command : program.submodels[node].commands) scan(command, node);
    }
    spread();
  }

  [[nodiscard]] std::vector<const Command*> endless_loops() const {
    std::vector<const Command*> found;
    for (const Loop& loop : loops_) {
      const Effects& test = pieces_[loop.condition].effects;
      const Effects& body = pieces_[loop.body].effects;
      const bool may_change = test.rolls_die || (test.reads & (test.writes | body.writes)).any();
      if (!may_change && !test.stops && !body.stops && !body.returns && !body.breaks) found.push_back(loop.command);
    }
    return found;
  }

 private:
  struct Piece {
    Effects effects;
    std::vector<std::pair<Node, Link>> run_by;
  };

  struct Loop {
    const Command* command;
    Node condition;
    Node body;
  };

  Effects& effects(Node node) { return pieces_[node].effects; }
  void link(Node outer, Node inner, Link how) { pieces_[inner].run_by.emplace_back(outer, how); }

  Node add_piece(Node outer) {
    pieces_.emplace_back();
    link(outer, pieces_.size() - 1, Link::Loop);
    return pieces_.size() - 1;
  }

  // Functions are values, so whatever is given one in any way but by a define may hold any function.
  void may_hold_any_function(std::uint32_t variable) { link(first_variable_ + variable, any_function_, Link::Call); }

  void scan(const Command& command, Node node) {
    using enum Command::Kind;
    if (sets_variable(command)) effects(node).writes.set(command.id % variable_bits);
    if (command.kind == Define) {
      link(first_variable_ + command.id, command.actions[0].id, Link::Call);
      link(any_function_, command.actions[0].id, Link::Call);
      for (const Expression& parameter : command.values) may_hold_any_function(parameter.id);
      return;
    }
    if (sets_variable(command)) may_hold_any_function(command.id);
    if (command.kind == Run) link(node, command.id, Link::Command);
    effects(node).stops |= command.kind == Stop;
    effects(node).returns |= command.kind == Return;
    effects(node).breaks |= command.kind == Break;

    const Node values = command.kind == While ? add_piece(node) : node;
    const Node actions = command.kind == While || command.kind == For ? add_piece(node) : node;
    if (command.kind == While) loops_.push_back({&command, values, actions});
    for (const Expression& value : command.values) {
      visit_expressions(value, [&](const Expression& inner) { scan(inner, values); });
    }
    for (const Command& action : command.actions) scan(action, actions);
  }

  void scan(const Expression& value, Node node) {
    using enum Expression::Kind;
    if (reads_variable(value)) effects(node).reads.set(value.id % variable_bits);
    if (value.kind == Call) link(node, first_variable_ + value.id, Link::Call);
    if (syntax::calls_an_argument(value)) link(node, any_function_, Link::Call);
    effects(node).stops |= value.kind == BuiltIn && value.id == syntax::builtin_id("fail");
    if (value.kind == Submodel) link(node, value.id, Link::Call);
    effects(node).rolls_die |= value.kind == Random;
  }

  // Each piece before those that run it, circles aside, so that one pass is usually enough.
  [[nodiscard]] std::deque<Node> inner_first() const {
    std::deque<Node> order;
    std::vector<bool> is_met(pieces_.size());
    std::vector<std::pair<Node, std::size_t>> path;
    const auto meet = [&](Node node) {
      if (!is_met[node]) path.emplace_back(node, 0);
      is_met[node] = true;
    };
    for (Node root = 0; root < pieces_.size(); ++root) {
      for (meet(root); !path.empty();) {
        auto& [node, next] = path.back();
        if (next < pieces_[node].run_by.size()) {
          meet(pieces_[node].run_by[next++].first);
        } else {
          order.push_front(node);
          path.pop_back();
        }
      }
    }
    return order;
  }

  // A piece waits again only when it has gained a bit, so at most a fixed number of times.
  void spread() {
    std::deque<Node> waiting = inner_first();
    std::vector<bool> is_waiting(pieces_.size(), true);
    for (; !waiting.empty(); waiting.pop_front()) {
      const Node node = waiting.front();
      is_waiting[node] = false;
      for (const auto& [outer, how] : pieces_[node].run_by) {
        if (!absorb(effects(outer), effects(node), how) || is_waiting[outer]) continue;
        is_waiting[outer] = true;
        waiting.push_back(outer);
      }
    }
  }

  static bool absorb(Effects& outer, const Effects& inner, Link how) {
    const Effects before = outer;
    outer.reads |= inner.reads;
    outer.writes |= inner.writes;
    outer.rolls_die |= inner.rolls_die;
    outer.stops |= inner.stops;
    outer.returns |= inner.returns && how != Link::Call;
    outer.breaks |= inner.breaks && how == Link::Command;
    return outer != before;
  }

  Node first_variable_;
  Node any_function_;
  std::vector<Piece> pieces_;
  std::vector<Loop> loops_;
};

}  // namespace

std::vector<const Command*> find_endless_loops(const syntax::Program& program) {
  return EffectGraph(program).endless_loops();
}

}  // namespace llang::check
