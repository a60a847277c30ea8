// A loop's variable and a parameter hold copies, so changing one is of use only if the copy is read afterwards.
//
// One walk in the order of the source numbers each read and change. A change is lost if the last read comes before it,
// and before any loop that could carry it back to a read. In `def f(a) { while len(a) < 3 { a += [0] } }` the change
// counts from the start of the while, and the condition reads it. In `def f(a) { print a; a[0] = 9 }` nothing does.

#include <algorithm>
#include <deque>

#include "base/format.hpp"
#include "text/warnings/warnings.hpp"
#include "tree/builtins.hpp"

namespace llang::text {
namespace {

using tree::Command;
using tree::Expression;

class LostChanges {
 public:
  explicit LostChanges(Linter& linter)
      : linter_(linter), program_(linter.program), variables_(program_.variables.size()) {}

  void find() {
    for (std::uint32_t id = 0; id < program_.submodels.size(); ++id) {
      if (id != tree::Program::main && program_.submodels[id].name.empty()) continue;
      body_ = id;
      for (const Command& command : program_.submodels[id].commands) walk(command);
    }
    for (const Copy& copy : copies_) {
      const auto lost = std::ranges::find_if(copy.changes, [&](const Change& change) { return is_lost(change, copy); });
      if (lost != copy.changes.end()) linter_.warn("lost-change", lost->at, [&] { return wording(copy); });
    }
  }

 private:
  using Time = std::size_t;

  struct Change {
    tree::Position at;
    Time since;          // for a read of the same copy
    Time since_outside;  // for one outside the loop that made the copy
  };

  struct Copy {
    std::uint32_t variable;
    const Command* owner;  // a For or a Define
    std::uint32_t body;
    std::size_t loops_outside;
    Time last_read = 0;
    std::vector<Change> changes;
  };

  // The last three are about reads while it holds no copy.
  struct Variable {
    Copy* copy = nullptr;
    Time last_read = 0;
    std::uint32_t reader = 0;
    bool has_several_readers = false;
  };

  [[nodiscard]] bool is_lost(const Change& change, const Copy& copy) const {
    const Variable& variable = variables_[copy.variable];
    const bool is_read_elsewhere =
        variable.last_read != 0 && (variable.has_several_readers || variable.reader != copy.body);
    return copy.last_read < change.since && variable.last_read < change.since_outside && !is_read_elsewhere;
  }

  [[nodiscard]] Linter::Wording wording(const Copy& copy) const {
    const std::string name = linter_.name(copy.variable);
    if (copy.owner->kind == Command::Kind::Define) {
      return {format("\"{}\" is this function's own copy, and nothing reads it after this change", name),
              format("add return {0}, and keep the result: {0} = {1}(...)", name, linter_.name(copy.owner->id))};
    }
    return {format("\"{}\" is this loop's own copy, and nothing reads it after this change", name),
            "to change a list's items, go by their indexes: for i in len(list) { list[i] = ... }"};
  }

  void walk(const Command& command) {
    using enum Command::Kind;
    if (command.kind == Define) return walk_function(command);
    if (command.kind == Assign) return walk_assignment(command);
    if (command.kind == Run) return walk_braces(command.id);
    if (command.kind == While) loops_.push_back(++now_);
    for (const Expression& value : command.values) walk(value);
    if (command.kind == For) loops_.push_back(++now_);
    const std::vector<Copy*> made =
        command.kind == For ? make_copies(loop_variables(command), command) : std::vector<Copy*>();
    for (const Command& action : command.actions) walk(action);
    for (const Copy* const copy : made) variables_[copy->variable].copy = nullptr;
    if (command.kind == While || command.kind == For) loops_.pop_back();
  }

  void walk_braces(std::uint32_t id) {
    if (!program_.submodels[id].name.empty()) return;
    for (const Command& command : program_.submodels[id].commands) walk(command);
  }

  void walk_function(const Command& function) {
    const std::uint32_t outer = std::exchange(body_, function.actions[0].id);
    std::vector<Time> outer_loops = std::exchange(loops_, {});
    std::vector<std::uint32_t> parameters;
    for (const Expression& parameter : function.parameters()) parameters.push_back(parameter.id);
    const std::vector<Copy*> made = make_copies(parameters, function);
    walk_braces(body_);
    for (const Copy* const copy : made) variables_[copy->variable].copy = nullptr;
    loops_ = std::move(outer_loops);
    body_ = outer;
  }

  [[nodiscard]] bool is_temporary(std::uint32_t id) const {
    return program_.variables[id].kind == tree::Variable::Kind::Temporary;
  }

  // In `for x, y in pairs`, those are set by the first commands of its body.
  [[nodiscard]] std::vector<std::uint32_t> loop_variables(const Command& loop) const {
    if (!is_temporary(loop.id)) return {loop.id};
    std::vector<std::uint32_t> all;
    if (loop.actions[0].kind != Command::Kind::Run) return all;
    for (const Command& next : program_.submodels[loop.actions[0].id].commands) {
      if (next.kind != Command::Kind::Assign || next.values[0].kind != Expression::Kind::Chain ||
          next.values[0].operands[1].link_at > loop.values[0].at)
        break;
      if (!is_temporary(next.id)) all.push_back(next.id);
    }
    return all;
  }

  std::vector<Copy*> make_copies(const std::vector<std::uint32_t>& ids, const Command& owner) {
    std::vector<Copy*> made;
    for (const std::uint32_t id : ids) {
      if (variables_[id].copy != nullptr) continue;
      made.push_back(variables_[id].copy = &copies_.emplace_back(Copy{id, &owner, body_, loops_.size()}));
    }
    return made;
  }

  void walk_assignment(const Command& command) {
    Copy* const copy = variables_[command.id].copy;
    const Time read_before = copy == nullptr ? 0 : copy->last_read;
    const std::size_t effects_before = effects_;
    for (const Expression& value : command.values) walk(value);
    if (copy == nullptr || copy->body != body_) return;
    // In `a[0] = a[0] + 1`, the read serves only the change.
    if (effects_ == effects_before) copy->last_read = read_before;
    // A default, or half of a swap, may well go unread.
    if (command.is_implied && command.values.size() == 1) return;
    ++now_;
    copy->changes.push_back({command.at, loops_.size() > copy->loops_outside ? loops_[copy->loops_outside] : now_,
                             loops_.empty() ? now_ : loops_[0]});
  }

  void walk(const Expression& value) {
    using enum Expression::Kind;
    if (reads_variable(value)) read(variables_[value.id]);
    if (value.kind == Call || value.kind == Submodel || (value.kind == BuiltIn && tree::is_called_for_effect(value.id)))
      ++effects_;
    if (value.kind == Submodel) walk_braces(value.id);
    for (const Expression& operand : value.operands) walk(operand);
  }

  void read(Variable& variable) {
    if (Copy* const copy = variable.copy) {
      // A function within may be called at any time.
      copy->last_read = std::max(copy->last_read, copy->body == body_ ? ++now_ : SIZE_MAX);
      return;
    }
    variable.has_several_readers |= variable.last_read != 0 && variable.reader != body_;
    variable.reader = body_;
    variable.last_read = ++now_;
  }

  Linter& linter_;
  const tree::Program& program_;
  std::vector<Variable> variables_;
  std::deque<Copy> copies_;
  std::vector<Time> loops_;  // when each of those around the walk started
  std::uint32_t body_ = 0;   // the submodel of the function in hand
  Time now_ = 0;
  std::size_t effects_ = 0;
};

}  // namespace

void warn_of_lost_changes(Linter& linter) { LostChanges(linter).find(); }

}  // namespace llang::text
