#include <algorithm>

#include "runtime/lowering/lowering.hpp"
#include "runtime/nodes/make_node.hpp"

namespace llang::runtime {

Lowering::Lowering(Machine& machine)
    : machine_(&machine),
      program_(&machine.program),
      outline_(tree::outline(machine.program)),
      done_(make_flow(arena_, Flow::Next)),
      submodels_(program_->submodels.size()),
      numbers_(program_->texts.size()),
      texts_(program_->texts.size()) {}

const Node* Lowering::lower_program() {
  null_ = constant(View::null());
  // All of them, reached or not, since they decide whether the output is a multi-part file.
  ldraw::Model* const model = program_->model.get();
  for (const ldraw::Block* const part : program_->parts_on_call) machine_->parts.add(part->name, model, part);
  for (const tree::Part& part : program_->parts) {
    parts_.push_back(constant(
        View::cell({part.is_assembly ? machine_->parts.add_assembly(*model, *part.block, machine_->options.max_parts)
                                     : machine_->parts.add(part.name, model, part.block)})));
  }
  // Submodels that double at each level, with nothing at the bottom, would run for ages without one step to count.
  for (const std::uint32_t id : outline_.inner_first) {
    submodels_[id].is_idle = std::ranges::all_of(program_->submodels[id].commands, [this](const Command& inner) {
      return inner.kind == Command::Kind::Run && submodels_[inner.id].is_idle;
    });
  }
  queue(tree::Program::main);
  while (!queue_.empty()) {
    const std::uint32_t id = queue_.back();
    queue_.pop_back();
    lower_queued(id);
  }
  for (const Submodel& lowered : submodels_) {
    for (Function* const function : lowered.functions) add_entries(*function, lowered.body);
  }
  return submodels_[tree::Program::main].body;
}

void Lowering::lower_queued(std::uint32_t submodel) {
  const bool runs_once = submodel == tree::Program::main && outline_.submodels[submodel].references == 1;
  const Override heat(is_hot_, specialises() && !runs_once);
  const std::vector<Command>& commands = program_->submodels[submodel].commands;
  Submodel& lowered = submodels_[submodel];
  if (!outline_.submodels[submodel].is_command) {
    lowered.body = stack_guard(steps(commands, node({.slot = null_})));
    return;
  }
  lowered.commands = stack_guard(steps(commands, done_));
  lowered.body = make_command(arena_, node({.slot = null_}), [first = lowered.commands] { return first->run(); });
}

bool Lowering::try_to_inline(std::uint32_t submodel, Position at) {
  if (outline_.submodels[submodel].references > 1 || depth_ >= deepest || submodels_[submodel].is_queued) return false;
  submodels_[submodel].inlined_at = at;
  return true;
}

Lowering::Submodel& Lowering::queue(std::uint32_t submodel) {
  if (!std::exchange(submodels_[submodel].is_queued, true)) queue_.push_back(submodel);
  return submodels_[submodel];
}

void Lowering::gather(const Command& command, Commands& commands) {
  if (command.kind != Command::Kind::Run) return commands.push_back(&command);
  if (submodels_[command.id].is_idle) return;
  if (!try_to_inline(command.id, command.at)) {
    queue(command.id);
    return commands.push_back(&command);
  }
  const Override deeper(depth_, depth_ + 1);
  for (const Command& inner : program_->submodels[command.id].commands) gather(inner, commands);
}

Lowering::Commands Lowering::gathered(std::span<const Command> commands) {
  Commands all;
  all.reserve(commands.size());
  for (const Command& command : commands) gather(command, all);
  return all;
}

const Node* Lowering::entry(const Command& run, const Node* next) {
  // A few assignments are copied to each place of use. Only their general nodes can fail, so only those need the call.
  constexpr std::size_t most_copied = 6;
  const std::vector<Command>& commands = program_->submodels[run.id].commands;
  const auto is_quick = [this](const Command& inner) { return assignment_site(inner).has_value(); };
  if (is_observed() || commands.size() > most_copied || !std::ranges::all_of(commands, is_quick)) {
    return within_call(&queue(run.id).commands, run.at, next);
  }
  links_ += commands.size();
  for (std::size_t index = commands.size(); index-- > 0;) next = assignment(commands[index], next, run.at);
  return next;
}

const Node* Lowering::within_call(const Node* const* first, Position at, const Node* next) {
  return make_command(arena_, next, [first, at] {
    enter_call(at);
    const Result outcome = (*first)->run();
    leave_call();
    return outcome;
  });
}

const Node* Lowering::through_brackets(const Expression& expression,
                                       const std::function<const Node*(const Expression&)>& lower) {
  if (expression.kind != Expression::Kind::Submodel) return lower(expression);
  const tree::Submodel& submodel = program_->submodels[expression.id];
  const Expression* const row = bracketed_row(submodel);
  if (row == nullptr || !try_to_inline(expression.id, expression.at)) return lower(expression);
  const Override deeper(depth_, depth_ + 1);
  return step_observer(submodel.commands[0].at, through_brackets(*row, lower));
}

Operand Lowering::submodel_value(const Expression& expression) {
  const tree::Submodel& submodel = program_->submodels[expression.id];
  if (try_to_inline(expression.id, expression.at)) {
    const Expression* const row = is_observed() ? nullptr : bracketed_row(submodel);
    return row != nullptr ? value(*row) : Operand{steps(submodel.commands, node({.slot = null_}))};
  }
  return {make_value(arena_, [lowered = &queue(expression.id), at = expression.at] {
    enter_call(at);
    const Result result = lowered->body->run();
    leave_call();
    return result;
  })};
}

}  // namespace llang::runtime
