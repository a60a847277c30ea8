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
    case Operator::Less: return fast::Less::of(left, right);
    case Operator::Greater: return fast::Greater::of(left, right);
    case Operator::Plus: return fast::Plus::of(left, right);
    case Operator::Minus: return fast::Minus::of(left, right);
    case Operator::Times: return fast::Times::of(left, right);
    case Operator::Divide: return fast::Divide::of(left, right);
    case Operator::Remainder: return fast::Remainder::of(left, right);
    case Operator::Or:
    case Operator::And:
    case Operator::Equals:
    case Operator::Paint:
    case Operator::Item: break;
  }
  return fast::missed();
}

View as_counted(View value) {
  return value.is(Kind::Boolean) ? View::integer(value.integer()) : fast::CachedInteger::of(value);
}

}  // namespace

Result apply_at(Operator operation, View left, View right, Position at) {
  // Arguments and booleans are often used as the numbers they count as.
  const View result = calculate_quickly(operation, as_counted(left), as_counted(right));
  if (!fast::is_missed(result)) return Value(result).release();
  cursor.at = at;
  return apply(operation, left, right).release();
}

void handle_requests_at(Position at) {
  cursor.at = at;
  Machine::current().handle_requests();
}

void check_call(Position at, std::uintptr_t stack) {
  handle_requests_at(at);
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
