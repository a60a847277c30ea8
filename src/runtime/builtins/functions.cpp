#include "base/format.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/function.hpp"
#include "runtime/values/lists.hpp"
#include "runtime/values/show.hpp"

namespace llang::runtime {

Value builtin_bind(Arguments arguments) {
  const View callee = arguments[0];
  if (!callee.is_function()) fail(format("bind's f must be a function, not {}", show(callee)));
  if (arguments.size() == 1) return callee;
  Value bound = callee.is(Kind::Bound) ? Value(callee) : Value(Kind::Bound, new List);
  bound.own_list().layout = Layout::Bound;
  for (const Value& item : arguments.subspan(callee.is(Kind::Bound) ? 1 : 0)) append_item(bound, item);
  if (bound_arguments(bound).size() > function_of(callee).variables.size()) {
    fail(format("{} takes {}, so {} cannot be bound", show(callee), counted(parameters_left(callee), "argument"),
                arguments.size() - 1));
  }
  if (arguments.size() - 1 > parameters_left(callee)) note_surplus(callee, arguments.size() - 1, cursor.at);
  return bound;
}

Value builtin_given(Arguments arguments) { return View::boolean(!arguments[0].is(Kind::Unset)); }

Value builtin_unset(Arguments /*arguments*/) { return {}; }

}  // namespace llang::runtime
