#include <algorithm>
#include <array>
#include <utility>

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "runtime/builtins/builtins.hpp"
#include "runtime/lowering/lowering.hpp"
#include "runtime/nodes/make_node.hpp"
#include "runtime/nodes/value_list.hpp"
#include "runtime/specialise/sampling.hpp"
#include "runtime/values/error.hpp"
#include "runtime/values/function.hpp"
#include "runtime/values/show.hpp"

namespace llang::runtime {
namespace {

[[noreturn, gnu::cold]] void refuse_callee(View callee, const tree::Variable& variable, Position at) {
  cursor.at = at;
  fail(format("cannot call {}: it holds {}", variable.label(),
              callee.is(Kind::Unset) ? "no function yet" : show(callee) + ", which is not a function"),
       "define the function before the call runs, and assign nothing else to its name");
}

template <std::size_t Index>
struct One {
  [[gnu::always_inline]] ~One() = default;
  Value value;
};

// A count of values that is known when compiling, so that they can lie in registers and loops over them unroll.
template <std::size_t... Index>
struct Few {
  static constexpr std::size_t size = sizeof...(Index);
  static Few of(std::size_t /*count*/) { return {}; }

  // Unlike an array, which has a loop to destroy it on an error, this need not lie in memory.
  struct Held : One<Index>... {
    [[gnu::always_inline]] ~Held() = default;
    [[gnu::always_inline]] Value& operator[]([[maybe_unused]] std::size_t index) {
      Value* found = nullptr;
      ((found = index == Index ? &static_cast<One<Index>&>(*this).value : found), ...);
      return *found;
    }
  };

  template <typename Get>
  [[nodiscard, gnu::always_inline]] static Held hold([[maybe_unused]] const Get& get) {
    return {{get(Index)}...};
  }
  template <typename Get>
  [[nodiscard, gnu::always_inline]] static std::array<Value, size> gather([[maybe_unused]] const Get& get) {
    return {get(Index)...};
  }
  template <typename Act>
  [[gnu::always_inline]] static void each([[maybe_unused]] const Act& act) {
    (act(Index), ...);
  }
};

// The same for any count.
struct Many {
  std::size_t size;
  static Many of(std::size_t count) { return {count}; }

  template <typename Get>
  [[nodiscard]] memory::Vector<Value> gather(const Get& get) const {
    memory::Vector<Value> values;
    values.reserve(size);
    each([&](std::size_t index) { values.push_back(get(index)); });
    return values;
  }
  template <typename Get>
  [[nodiscard]] memory::Vector<Value> hold(const Get& get) const {
    return gather(get);
  }
  template <typename Act>
  void each(const Act& act) const {
    for (std::size_t index = 0; index < size; ++index) act(index);
  }
};

template <std::size_t Most, typename Make, std::size_t... Index>
const Node* with_count(std::size_t count, const Make& make, Few<Index...> few) {
  if (count == few.size) return make(few);
  if constexpr (sizeof...(Index) < Most) {
    return with_count<Most>(count, make, Few<Index..., sizeof...(Index)>());
  } else {
    return make(Many{count});
  }
}

// Runs the body, and then gives the variables back what they held. Last first, in case a variable is a parameter twice.
template <typename Count, typename Values>
[[gnu::always_inline]] inline Result run_and_restore(const Node* body, const Count& count, Value* const* variables,
                                                     Values& held) {
  const Result result = body->run();
  count.each([&](std::size_t index) __attribute__((always_inline)) {
    *variables[count.size - 1 - index] = std::move(held[count.size - 1 - index]);
  });
  return result;
}

// The arguments trade places with what the parameters held.
template <typename Count, typename Values>
[[gnu::always_inline]] inline Result call_with(const Function& function, const Count& count, Values& held,
                                               Position at) {
  enter_call(at);
  Value* const* const variables = function.variables.data();
  count.each([&](std::size_t index) __attribute__((always_inline)) { variables[index]->swap(held[index]); });
  const Result result = run_and_restore(function.entries[count.size], count, variables, held);
  leave_call();
  return result;
}

// A call of whatever a variable holds. It has code for a plain function, and for a closure with each small number of
// bound values. When it meets another kind of callee than last time, it takes the code for that.
struct CallNode : Node {
  template <typename Count>
  static Result run_plain(const Node& node) {
    const auto& call = static_cast<const CallNode&>(node);
    if (!call.callee->is(Kind::Function)) [[unlikely]] {
      return choose_again(node);
    }
    const Function& function = call.callee->function();
    const auto count = Count::of(call.operands.size());
    auto held =
        count.hold([&](std::size_t index) __attribute__((always_inline)) { return call.operands[index].get(); });
    if (count.size > function.arity) note_surplus(View::function(&function), count.size, call.at);
    call.moment->before_call();
    return call_with(function, count, held, call.at);
  }

  // For so many bound values and arguments together. The bound ones are copied first, since an argument may assign to
  // the variable that holds them.
  template <std::size_t... Index>
  static Result run_closure(const Node& node) {
    const auto& call = static_cast<const CallNode&>(node);
    const Few<Index...> count;
    const std::size_t bound = count.size - call.operands.size();
    if (!call.callee->is(Kind::Bound) || call.callee->list().items.size() != bound + 1 ||
        count.size > function_of(*call.callee).arity) [[unlikely]] {
      return choose_again(node);
    }
    const Value* const closure = call.callee->list().items.data();
    const Function& function = closure[0].function();
    auto held = count.hold([&](std::size_t index) __attribute__((always_inline)) {
      return index == 0 || index < bound ? closure[index + 1] : call.operands[index - bound].get();
    });
    call.moment->before_call();
    return call_with(function, count, held, call.at);
  }

  [[gnu::noinline]] static Result run_any_closure(const CallNode& call) {
    if (!call.callee->is(Kind::Bound)) refuse_callee(*call.callee, *call.variable, call.at);
    const Value kept = *call.callee;  // an argument may assign to its variable
    ValueList arguments(call.operands);
    call.moment->before_call();
    cursor.at = call.at;
    return call_value(kept, arguments.values()).release();
  }

  [[gnu::noinline]] static Result choose_again(const Node& node) {
    static constexpr std::array closures{
        &run_closure<0>,          &run_closure<0, 1>,          &run_closure<0, 1, 2>,
        &run_closure<0, 1, 2, 3>, &run_closure<0, 1, 2, 3, 4>, &run_closure<0, 1, 2, 3, 4, 5>};
    // Nodes point to each other as constants, but none was made as one.
    auto& call = const_cast<CallNode&>(static_cast<const CallNode&>(node));
    if (call.callee->is(Kind::Function)) {
      call.code = call.plain;
      return call.code(call);
    }
    const std::size_t count = bound_arguments(*call.callee).size() + call.operands.size();
    if (!call.callee->is(Kind::Bound) || count > closures.size() || count > function_of(*call.callee).arity)
      return run_any_closure(call);
    call.code = closures[count - 1];
    return call.code(call);
  }

  const Value* callee;
  Operands operands;
  Moment* moment;
  Position at;
  const tree::Variable* variable;
  Result (*plain)(const Node&) = code;
};

constexpr std::size_t few_arguments = 5;
constexpr std::size_t few_locals = 8;

}  // namespace

void note_surplus(View callee, std::size_t arguments, Position at) {
  cursor.at = at;
  const Function& function = function_of(callee);
  constexpr const char* help = "take the others out, or give the function more parameters";
  const auto fault = [&] {
    return format("{} takes {}, not {}", show(callee), counted(parameters_left(callee), "argument"), arguments);
  };
  if (bound_arguments(callee).size() + arguments > function.variables.size()) fail(fault(), help);
  cursor.warnings->give_once("surplus-argument", [&] {
    const tree::Variable& local = *function.first_local;
    return Warnings::Wording{
        local.is_listed() ? format("{}, so one lands in its local \"{}\"", fault(), abridged(local.name)) : fault(),
        help};
  });
}

Value call_value(View callee, std::span<Value> arguments) {
  const Position at = cursor.at;
  if (arguments.size() > parameters_left(callee)) note_surplus(callee, arguments.size(), at);
  const Function& function = function_of(callee);
  Array<Value, few_locals> held;
  for (const Value& bound : bound_arguments(callee)) held.push_back(bound);
  for (Value& argument : arguments) held.push_back(std::move(argument));
  const Many count{held.size()};
  enter_call(at);
  count.each([&](std::size_t index) { function.variables[index]->swap(held[index]); });
  Value result = run_and_restore(function.entries[count.size], count, function.variables.data(), held);
  leave_call();
  cursor.at = at;
  return result;
}

const Node* Lowering::definition(const Command& command, const Node* next) {
  std::vector<Value*> variables;
  for (const Expression& own : command.values) variables.push_back(slot(own.id));
  const std::size_t arity = command.parameters().size();
  // A default sets its parameter, and one that is tested may be meant to stay unset.
  const auto is_needed = [this](const Expression& parameter) {
    const tree::VariableUse& use = uses().variables[parameter.id];
    return use.settings == 1 && use.first_read != nullptr && !use.is_tested;
  };
  std::size_t needed = arity;
  while (needed > 0 && !is_needed(command.values[needed - 1])) --needed;
  auto* const function =
      arena_.make<Function>(Function{&program_->variables[command.id], arena_.copy<Value*>(variables), arity, needed,
                                     command.locals == 0 ? nullptr : &program_->variables[command.values[arity].id]});
  queue(command.actions[0].id).functions.push_back(function);
  return make_command(arena_, next, [target = slot(command.id), function] { *target = View::function(function); });
}

void Lowering::add_entries(Function& function, const Node* body) {
  function.entries = arena_.make_array<const Node*>(function.variables.size() + 1);
  function.entries.back() = body;
  for (std::size_t given = 0; given < function.variables.size(); ++given) {
    const std::span<Value* const> locals = function.variables.subspan(given);
    const auto make = [&](auto count) {
      return make_value(arena_, [count, variables = locals.data(), body] {
        auto held =
            count.hold([&](std::size_t index) __attribute__((always_inline)) { return std::move(*variables[index]); });
        return run_and_restore(body, count, variables, held);
      });
    };
    function.entries[given] = with_count<few_locals>(locals.size(), make, Few<0>());
  }
}

const Node* Lowering::call(const Expression& call) {
  Moment* const moment = releaser_.moment_of_call(call);
  const Operands operands = values(call.operands);
  const auto make = [&]<typename Count>(Count /*count*/) -> const Node* {
    return arena_.make<CallNode>(CallNode{
        {&CallNode::run_plain<Count>}, slot(call.id), operands, moment, call.at, &program_->variables[call.id]});
  };
  return with_count<few_arguments>(call.operands.size(), make, Few<>());
}

const Node* Lowering::builtin_call(const Expression& call) {
  if (const Node* const made = call.id == tree::builtin_id("dict") ? record(call) : nullptr) return made;
  const Operand* const operands = values(call.operands).data();
  if (const std::optional<Term::Form> form = form_of_builtin(call);
      form && specialises() && call.operands.size() <= 2) {
    // Its operands are no terms, but it may still take its fast path.
    return make_value(arena_,
                      [form = *form, operands, count = call.operands.size(), machine = machine_,
                       function = builtin_function(call.id), at = call.at]() -> Value {
                        const std::array arguments{operands[0].get(), count == 2 ? operands[1].get() : Value()};
                        if (const View quick = work_out(form, arguments[0], arguments[1]); !quick.is(Kind::Unset))
                          return quick;
                        cursor.at = at;
                        return function(*machine, {arguments.data(), count});
                      });
  }
  const auto make = [&](auto count) {
    return make_value(arena_,
                      [count, operands, machine = machine_, function = builtin_function(call.id), at = call.at] {
                        const auto arguments = count.gather([&](std::size_t index) { return operands[index].get(); });
                        cursor.at = at;
                        return function(*machine, arguments);
                      });
  };
  return with_count<few_arguments>(call.operands.size(), make, Few<>());
}

}  // namespace llang::runtime
