// The built-ins that concern the run itself.

#include "base/format.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/machine.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/numbers.hpp"
#include "runtime/values/show.hpp"
#include "runtime/values/texts.hpp"

namespace llang::runtime {
namespace {

double need_frame_time(View given) {
  constexpr double shortest = 0.001;
  constexpr double longest = 3600;
  const double seconds = need_real(given, "frame's seconds");
  if (seconds >= shortest && seconds <= longest) return seconds;
  const bool may_be_quotient = seconds == 0 && !given.is(Kind::Null);
  fail(format("a frame lasts from {} to {} seconds, not {}", shortest, longest, show(given, 20)),
       may_be_quotient ? "dividing integers gives an integer: 1 / 30 is 0, so write 1.0 / 30" : "");
}

}  // namespace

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

Value builtin_frame(Machine& machine, Arguments arguments) {
  Printer& printer = machine.printer;
  printer.end_frame(arguments.empty() ? std::nullopt : std::optional(need_frame_time(arguments[0])));
  if (printer.is_finished()) throw Stopped{};
  return View::null();
}

}  // namespace llang::runtime
