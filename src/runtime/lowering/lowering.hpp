#pragma once

#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "runtime/debugger.hpp"
#include "runtime/lowering/effects.hpp"
#include "runtime/machine.hpp"
#include "runtime/specialise/specialiser.hpp"
#include "syntax/outline.hpp"

namespace llang::runtime {

// Turns the syntax tree into the walker's nodes, and keeps them. Variables become slots; a submodel that is used once
// melts into the step that uses it, and any other is entered through a pointer. Commands are lowered last first, since
// each node is made knowing the `next` one.
class Lowering {
 public:
  explicit Lowering(Machine& machine);

  const Node* lower_program();

  // Where a submodel was entered from, if it was melted into that place; if not, it has a frame among the calls.
  [[nodiscard]] std::optional<Position> inlined_at(std::uint32_t submodel) const {
    return submodels_[submodel].inlined_at;
  }

 private:
  using Command = syntax::Command;
  using Expression = syntax::Expression;
  using Commands = std::vector<const Command*>;

  // Lowering recurses, and so do the nodes it makes. Past this depth it makes flat nodes, and enters submodels by
  // calls.
  static constexpr std::size_t deepest = 400;
  // Without optimisation, passing on to a node is a call. So no more than about this many pass on in a row.
  static constexpr std::size_t longest_run = 32;

  // Gives a member another value for a while.
  template <typename T>
  class Scoped {
   public:
    Scoped(T& member, T value) : member_(&member), before_(std::exchange(member, value)) {}
    Scoped(const Scoped&) = delete;
    Scoped& operator=(const Scoped&) = delete;
    ~Scoped() { *member_ = before_; }

   private:
    T* member_;
    T before_;
  };

  struct Submodel {
    const Node* commands = nullptr;
    const Node* body = nullptr;  // the same, but always worth a value
    std::vector<Function*> functions;
    std::optional<Position> inlined_at;
    bool is_queued = false;
    bool is_idle = false;  // it holds no command at any depth
  };

  // lower_submodels.cpp
  bool try_to_inline(std::uint32_t submodel, Position at);
  Submodel& queue(std::uint32_t submodel);
  void lower_queued(std::uint32_t submodel);
  void gather(const Command& command, Commands& commands);
  Commands gathered(std::span<const Command> commands);
  const Node* entry(const Command& run, const Node* next);
  // `first` is read as the node runs, since a submodel may be lowered after a place that enters it.
  const Node* within_call(const Node* const* first, Position at, const Node* next);
  Operand submodel_value(const Expression& expression);
  // Lowers a command for the row within brackets that are made of a submodel, so that the row's form can be seen.
  const Node* through_brackets(const Expression& expression,
                               const std::function<const Node*(const Expression&)>& lower);

  // lower_commands.cpp
  const Node* steps(std::span<const Command> commands, const Node* next);
  const Node* action(const Command& command, const Node* next);
  const Node* command(const Command& command, const Node* next);
  const Node* branch(const Expression& condition, const Node* then, const Node* otherwise,
                     std::size_t most_links = longest_run);
  const Node* print(const Command& command, const Node* next);

  // lower_loops.cpp
  const Node* loop_body(const Command& loop);
  const Node* while_loop(const Command& loop, const Node* next);
  const Node* for_loop(const Expression& source, const Command& loop, const Node* next);

  // lower_assignments.cpp
  bool is_quick_assignment(const Command& command);
  // `called_at` is where its submodel was entered from, if that made no frame among the calls.
  const Node* assignment(const Command& command, const Node* next, std::optional<Position> called_at = {});
  const Node* general_assignment(const Command& command, const Node* next);
  const Node* assignment_of(const Expression& source, const Command& command, const Node* next);
  const Node* growth(const Expression& sum, const Command& command, const Node* next);
  const Node* shortening(const Expression& slice, Value* variable, const Node* next);
  const Node* returned(const Expression& expression);

  // lower_values.cpp
  Operand value(const Expression& expression);
  Operands values(std::span<const Expression> expressions);
  const Node* node(const Operand& operand);
  const Value* constant(Value value);
  const Value* slot_of(const Expression& expression);
  Operand general_value(const Expression& expression);
  const Node* chain(const Expression& chain);
  const Node* from_operands(const Expression& expression);

  // lower_terms.cpp. These give null unless the code is hot and the whole expression has a fast path.
  const Term* term(const Expression& expression);
  const Term* condition_term(const Expression& expression);
  const Term* term_within(const Expression& expression, std::size_t& room);
  const Term* as_count(const Term* term);
  const Node* with_stand_ins(std::initializer_list<const Term*> terms, const Node* node);
  const Term* combined(Term::Form form, const Term* left, const Term* right);

  // lower_calls.cpp
  const Node* definition(const Command& command, const Node* next);
  void add_entries(Function& function, const Node* body);
  // `dead` are variables whose values nothing needs once the call is over.
  const Node* call(const Expression& call, std::span<Value* const> dead = {});
  const Node* builtin_call(const Expression& call);

  // lower_observers.cpp
  [[nodiscard]] bool is_observed() const {
    return machine_->options.trace || machine_->options.max_steps || machine_->options.debugging != nullptr;
  }
  const Node* step_observer(Position at, const Node* next);
  const Node* pass_observer(const Command& loop, const Node* next);
  const Node* change_observer(const Command& command, const Node* next);
  const Node* entry_observer(Position at, const Node* next);
  const Node* print_observer(Position at, const Node* next);
  const Node* stack_guard(const Node* body);

  [[nodiscard]] bool specialises() const { return machine_->options.specialise; }
  // Whether a variable may be emptied early. If the run ends just then, its final value is wrong.
  [[nodiscard]] bool may_empty_variables() const {
    return specialises() && !machine_->options.show_variables && !may_pause(machine_->options);
  }
  Value* slot(std::uint32_t variable) { return &machine_->variables[variable]; }

  Machine* machine_;
  const syntax::Program* program_;
  syntax::Outline outline_;
  Effects effects_;
  Arena arena_;
  Specialiser specialiser_{arena_};
  const Node* done_;  // ends a run of commands
  const Value* null_ = nullptr;
  std::vector<Submodel> submodels_;
  std::vector<std::uint32_t> queue_;
  std::deque<Value> constants_;
  std::vector<const Value*> numbers_;  // these two by id, once lowered
  std::vector<const Value*> texts_;
  std::vector<const Value*> parts_;
  std::vector<bool> argument_variables_;     // empty until asked for
  std::map<const Value*, Value> stand_ins_;  // by variable
  std::deque<Term> terms_;                   // of the command in hand
  std::span<Value* const> parameters_;       // those that a return here gives back
  std::size_t depth_ = 0;
  std::size_t links_ = 0;  // how many nodes that pass on have been made
  // Whether the code in hand can run more than once. Only then does it get specialised nodes as well as general ones.
  bool is_hot_ = false;
};

}  // namespace llang::runtime
