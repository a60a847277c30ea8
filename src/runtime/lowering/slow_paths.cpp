// What nodes do out of line: the rare, and the wrong.

#include "base/format.hpp"
#include "runtime/machine.hpp"
#include "runtime/specialise/fast_paths.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/operators.hpp"

namespace llang::runtime {
namespace {

View calculate_quickly(Operator operation, View left, View right) {
  switch (operation) {
    case Operator::Less: return short_cuts::Less::of(left, right);
    case Operator::Greater: return short_cuts::Greater::of(left, right);
    case Operator::Plus: return short_cuts::Plus::of(left, right);
    case Operator::Minus: return short_cuts::Minus::of(left, right);
    case Operator::Times: return short_cuts::Times::of(left, right);
    case Operator::Divide: return short_cuts::Divide::of(left, right);
    case Operator::Remainder: return short_cuts::Remainder::of(left, right);
    default: return short_cuts::missed();
  }
}

View as_counted(View value) {
  return value.is(Kind::Boolean) ? View::integer(value.integer()) : short_cuts::Unspelt::of(value);
}

}  // namespace

Handover apply_at(Operator operation, View left, View right, Position at) {
  // Arguments and booleans are often used as the numbers they count as.
  const View result = calculate_quickly(operation, as_counted(left), as_counted(right));
  if (!result.is(Mark::Missed)) return {result};
  cursor.at = at;
  return apply(operation, left, right).hand_over();
}

void attend_at(Position at) {
  cursor.at = at;
  Machine::current().attend();
}

void check_call(Position at, std::uintptr_t stack) {
  attend_at(at);
  const char* const help = "recursion needs a case in which it stops; a loop has no such limit";
  if (cursor.next_frame == cursor.frames_end) {
    fail(format("there are more calls in progress than the limit of {}", grouped(limits::calls)), help);
  }
  if (stack < cursor.stack_floor) {
    fail(format("the calls in progress fill the walker's stack, which has a limit of {}",
                byte_size(limits::stack_bytes)),
         help);
  }
}

}  // namespace llang::runtime
