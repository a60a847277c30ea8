// The built-ins that concern the run itself.

#include "base/format.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/machine.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {

Value builtin_args(Arguments /*arguments*/) { return Machine::current().arguments; }

Value builtin_debug(Arguments arguments) {
  constexpr std::size_t widest = 1000;
  Machine& machine = Machine::current();
  machine.host.note(
      format("{}: debug: {}", describe(machine.program.source->locate(cursor.at)), show(arguments[0], widest)));
  return arguments[0];
}

Value builtin_fail(Arguments arguments) {
  constexpr std::size_t widest = 1000;
  const std::string message = abridged(show_plain(to_text(arguments[0])), widest);
  fail(message.empty() ? "the program failed, and gave no reason" : message);
}

Value builtin_step(Arguments /*arguments*/) {
  Machine::current().printer.step();
  return View::null();
}

Value builtin_frame(Arguments /*arguments*/) {
  Printer& printer = Machine::current().printer;
  printer.end_frame();
  if (printer.is_finished()) throw Stopped{};
  return View::null();
}

}  // namespace llang::runtime
