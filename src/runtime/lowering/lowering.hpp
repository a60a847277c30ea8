#pragma once

#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "base/override.hpp"
#include "runtime/debugger.hpp"
#include "runtime/lowering/releaser.hpp"
#include "runtime/machine.hpp"
#include "runtime/specialise/specialiser.hpp"
#include "runtime/values/maps.hpp"
#include "tree/outline.hpp"
#include "tree/uses.hpp"

namespace llang::runtime {

// Turns the syntax tree into the walker's nodes, and keeps them. Variables become pointers to their slots. A submodel
// that is used once is inlined into the step that uses it, and any other is entered through a pointer. Each node is
// made knowing the one that comes next, so commands are lowered last first:
//
//     if n > 9 then n = 0          branch (n > 9) --yes--> assign (n = 0) --> print (n) --> done
//     print n                             \------no-------------------------/
//
// Every command gets a general node, which works for any values. In code that can run more than once, a Site stands
// before it wherever the expressions are simple enough to be terms; see specialise/site.hpp.
class Lowering {
 public:
  explicit Lowering(Machine& machine);

  const Node* lower_program();

  // Where a submodel was entered from, if it was melted into that place; if not, it has a frame among the calls.
  [[nodiscard]] std::optional<Position> inlined_at(std::uint32_t submodel) const {
    return submodels_[submodel].inlined_at;
  }

 private:
  using Command = tree::Command;
  using Expression = tree::Expression;
  using Commands = std::vector<const Command*>;

  // Lowering recurses, and so do the nodes it makes. Past this depth it makes flat nodes, and enters submodels by
  // calls.
  static constexpr std::size_t deepest = 400;
  // Without optimisation, passing on to a node is a call. So no more than about this many pass on in a row.
  static constexpr std::size_t longest_run = 32;

  struct Submodel {
    const Node* commands = nullptr;
    const Node* body = nullptr;  // the same, but always worth a value
    std::vector<Function*> functions;
    std::optional<Position> inlined_at;
    bool is_queued = false;
    bool is_idle = false;  // it holds no command at any depth
  };

  // What is known while one term is made.
  struct TermScope {
    struct Binding {
      std::uint32_t variable;
      const Term* term;             // that stands for it
      const Term* value = nullptr;  // if that is a Held: what it is to hold
    };

    [[nodiscard]] const Term* find(std::uint32_t variable) const;

    std::size_t room;               // for so many more expressions and commands
    std::vector<Binding> bindings;  // the locals of the calls being inlined, innermost last
  };

  // The one function that a variable can hold.
  struct Callee {
    const Command* definition = nullptr;  // null if there may be others
    std::size_t bound = 0;                // how many of its arguments are bound
  };

  // submodels.cpp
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

  // commands.cpp
  const Node* steps(std::span<const Command> commands, const Node* next);
  const Node* action(const Command& command, const Node* next);
  const Node* command(const Command& command, const Node* next);
  const Node* branch(const Expression& condition, const Node* then, const Node* otherwise,
                     std::size_t most_links = longest_run);
  const Node* print(const Command& command, const Node* next);

  // loops.cpp
  const Node* loop_body(const Command& loop);
  const Node* while_loop(const Command& loop, const Node* next);
  const Node* for_loop(const Expression& source, const Command& loop, const Node* next);
  void find_loop_exits(const Command& inner, const Command& loop);
  [[nodiscard]] bool may_continue(const Command& inner, std::size_t depth = 0) const;
  const Node* leaving_loop(const Command& loop, const Node* next);

  // assignments.cpp
  // A site for the command, but for its onward nodes; nothing unless all its expressions are terms.
  std::optional<Site> assignment_site(const Command& command);
  // `called_at` is where its submodel was entered from, if that made no frame among the calls.
  const Node* assignment(const Command& command, const Node* next, std::optional<Position> called_at = {});
  const Node* general_assignment(const Command& command, const Node* next);
  const Node* assignment_of(const Expression& source, const Command& command, const Node* next);

  // changes.cpp
  Operands operands_of_change(const Expression& source);
  // Both are null unless the expression may change an operand.
  const Node* change(const Expression& source);
  const Node* assigned_change(const Expression& source, const Command& command, const Node* next);

  // values.cpp
  Operand value(const Expression& expression);
  Operands values(std::span<const Expression> expressions);
  const Node* node(const Operand& operand);
  const Value* constant(Value value);
  const Value* slot_of(const Expression& expression);
  const Value* literal_list(const Expression& list);
  Operand general_value(const Expression& expression);
  const Node* chain(const Expression& chain);

  // terms.cpp. These give null unless the code is hot and the whole expression has a fast path, or for a null operand.
  const Term* term(const Expression& expression);
  const Term* index_term(const Expression& index);
  const Term* index_within(const Expression& index, TermScope& scope);
  const Term* term_within(const Expression& expression, TermScope& scope);
  const Term* linked(Operator link, const Term* left, const Term* right);
  const Term* given(const Term* term);
  const Term* as_condition(const Term* term);
  const Term* choice(const Term* condition, const Term* then, const Term* otherwise);
  const Term* applied(Term::Form form, const Term* operand);
  const Term* combined(Term::Form form, const Term* left, const Term* right);
  const Term* constant_term(View value);
  const Term* kept(Term term);
  static std::optional<Term::Form> form_of_builtin(const Expression& call);

  // inlining.cpp
  Callee callee_in(std::uint32_t variable);
  const Term* inlined_call(const Expression& call, TermScope& scope);
  TermScope::Binding binding(std::uint32_t variable, const Term* value);
  const Term* within(const TermScope::Binding& binding, const Term* body);
  const Term* replaced(const Term* whole, const Value* held, const Term* value);
  const Term* inlined_submodel(std::uint32_t submodel, std::span<const Expression> locals, TermScope& scope);
  const Term* inlined_commands(Commands to_run, std::span<const Expression> locals, TermScope& scope);

  // calls.cpp
  const Node* definition(const Command& command, const Node* next);
  void add_entries(Function& function, const Node* body);
  const Node* call(const Expression& call);
  const Node* builtin_call(const Expression& call);

  // records.cpp
  const Map* record_model(std::span<const Expression> arguments);
  // Null unless the call of dict(...) makes one.
  const Node* record(const Expression& call);

  // observers.cpp
  [[nodiscard]] bool is_observed() const {
    return machine_->options.trace || machine_->options.max_steps || machine_->options.debugging != nullptr;
  }
  const Node* step_observer(Position at, const Node* next);
  const Node* pass_observer(const Command& loop, const Node* next);
  const Node* change_observer(const Command& command, const Node* next);
  const Node* condition_observer(const Command& loop, const Node* next);
  const Node* entry_observer(Position at, const Node* next);
  const Node* print_observer(Position at, const Node* next);
  const Node* stack_guard(const Node* body);

  [[nodiscard]] bool specialises() const { return machine_->options.specialise; }
  // Many programs never ask for it.
  const tree::Uses& uses() { return uses_ ? *uses_ : uses_.emplace(tree::find_uses(*program_)); }
  Value* slot(std::uint32_t variable) { return &machine_->variables[variable]; }

  Machine* machine_;
  const tree::Program* program_;
  tree::Outline outline_;
  std::optional<tree::Uses> uses_;
  Arena arena_;
  const Node* done_;  // ends a run of commands
  Specialiser specialiser_{arena_, done_};
  Releaser releaser_{*machine_, [this](const Expression& expression) { return value(expression); }};
  const Value* null_ = nullptr;
  std::vector<Submodel> submodels_;
  std::vector<std::uint32_t> queue_;
  std::deque<Value> constants_;
  std::vector<const Value*> numbers_;  // these two by id, once lowered
  std::vector<const Value*> texts_;
  std::vector<const Value*> parts_;
  std::map<const Expression*, const Value*> lists_;  // null for one that is no literal
  std::map<const Command*, const Command*>
      loop_exits_;  // from the first command after which a "for" has no more passes
  std::map<std::vector<const Value*>, const Map*> records_;  // the models, by their keys
  std::deque<Term> terms_;                                   // of the command in hand
  std::size_t depth_ = 0;
  std::size_t links_ = 0;  // how many nodes that pass on have been made
  // Whether the code in hand can run more than once. Only then does it get specialised nodes as well as general ones.
  bool is_hot_ = false;
};

}  // namespace llang::runtime
