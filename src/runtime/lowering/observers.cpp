// The nodes that count, trace and debug steps. They are made only when asked for.

#include "base/format.hpp"
#include "platform/stack.hpp"
#include "runtime/lowering/lowering.hpp"
#include "runtime/nodes/make_node.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/show.hpp"

namespace llang::runtime {
namespace {

void observe_step(Machine& machine, Position at, bool is_pass) {
  cursor.at = at;
  if (machine.steps_run++ == machine.options.max_steps) {
    fail(format("the program has run the limit of {}", counted(machine.steps_run - 1, "step")),
         "raise the limit with {}", Setting::MaxSteps);
  }
  // A loop's first pass follows straight on its step, and one line does for both.
  const std::optional<Position> last_step =
      std::exchange(machine.step_just_run, is_pass ? std::nullopt : std::optional(at));
  if (is_pass && last_step == at) return;
  if (machine.options.debugging != nullptr) debug_step(machine, at);
  if (!machine.options.trace) return;
  const Place place = machine.program.source->locate(at);
  machine.host.note(format("{}:  {}", describe(place), printable(trimmed(place.excerpt))));
}

void observe_change(Machine& machine, std::uint32_t variable) {
  constexpr std::size_t widest = 200;
  machine.host.note(format("    {} = {}", printable(machine.program.variables[variable].label()),
                           show(machine.variables[variable], widest)));
}

[[gnu::noinline]] Result run_on_next_stack(const Node* body) {
  Result outcome(Flow::Next);
  try {
    platform::run_on_deep_stack(limits::stack_bytes, [&] { outcome = body->run(); });
  } catch (const platform::StackOverflow&) {
    cursor.at = *--cursor.next_frame;
    fail("the calls in progress fill this browser's stack",
         "recursion needs a case in which it stops; the command line, and some browsers, hold more calls");
  }
  return outcome;
}

}  // namespace

const Node* Lowering::step_observer(Position at, const Node* next) {
  return is_observed() ? make_command(arena_, next, [machine = machine_, at] { observe_step(*machine, at, false); })
                       : next;
}

const Node* Lowering::pass_observer(const Command& loop, const Node* next) {
  if (!is_observed()) return next;
  return make_command(arena_, change_observer(loop, next),
                      [machine = machine_, at = loop.at] { observe_step(*machine, at, true); });
}

const Node* Lowering::change_observer(const Command& command, const Node* next) {
  if (!machine_->options.trace || !sets_variable(command) || !program_->variables[command.id].is_listed()) return next;
  return make_command(arena_, next,
                      [machine = machine_, variable = command.id] { observe_change(*machine, variable); });
}

// A loop's condition is no step, but a call in it is made from the loop, and not from the last step of its body.
const Node* Lowering::condition_observer(const Command& loop, const Node* next) {
  if (machine_->options.debugging == nullptr) return next;
  return make_command(arena_, next, [machine = machine_, at = loop.at] { debug_site(*machine, at); });
}

// Entering a submodel is not counted or traced, but a debugger must be able to step over it.
const Node* Lowering::entry_observer(Position at, const Node* next) {
  if (machine_->options.debugging == nullptr) return next;
  return make_command(arena_, next, [machine = machine_, at] { debug_step(*machine, at); });
}

const Node* Lowering::print_observer(Position at, const Node* next) {
  if (machine_->options.debugging == nullptr) return next;
  return make_command(arena_, next, [machine = machine_, at] { debug_print(*machine, at); });
}

const Node* Lowering::stack_guard(const Node* body) {
  if (platform::calls_per_stack > limits::calls) return body;
  return make_value(arena_, [body] {
    const auto calls = static_cast<std::size_t>(cursor.next_frame - cursor.first_frame);
    return (calls + 1) % platform::calls_per_stack == 0 ? run_on_next_stack(body) : body->run();
  });
}

}  // namespace llang::runtime
