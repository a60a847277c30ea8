// The built-ins that concern the run itself.

#include "base/format.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/machine.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {

Value builtin_args(Machine& machine, Arguments /*arguments*/) { return machine.arguments; }

Value builtin_debug(Machine& machine, Arguments arguments) {
  constexpr std::size_t widest = 1000;
  machine.host.note(
      format("{}: debug: {}", describe(machine.program.source->locate(cursor.at)), show(arguments[0], widest)));
  return arguments[0];
}

Value builtin_fail(Arguments arguments) {
  constexpr std::size_t widest = 1000;
  const std::string message = abridged(show_plain(to_text(arguments[0])), widest);
  fail(message.empty() ? "the program failed, and gave no reason" : message);
}

Value builtin_step(Machine& machine, Arguments /*arguments*/) {
  machine.printer.step();
  return View::null();
}

Value builtin_frame(Machine& machine, Arguments /*arguments*/) {
  Printer& printer = machine.printer;
  printer.end_frame();
  if (printer.is_finished()) throw Stopped{};
  return View::null();
}

}  // namespace llang::runtime
