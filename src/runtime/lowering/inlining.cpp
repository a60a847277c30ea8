// A small function that only works out a value becomes part of its caller's term. Given
//
//     def clamp(x, low = 0) { if x < low then return low; return x }
//
// the call `clamp(n + 1)` is the term `Choice(n + 1 < 0, 0, n + 1)`. Whether an argument is given is known at each
// call, so a default costs nothing.
//
// Terms change nothing, so an argument may be worked out twice. It must be worked out at least once, though, or an
// error in it would go unnoticed. One that is not, or is too much work to repeat, goes into a slot of its own first:
// `clamp(a * b + c)` is `Let(a * b + c, Choice(held < 0, 0, held))`. The same goes for the function's locals.
//
// An arrow function is inlined too, if its variable is set in only one place. What it has captured is read from the
// bound function in that variable.

#include <algorithm>

#include "runtime/lowering/lowering.hpp"
#include "tree/builtins.hpp"

namespace llang::runtime {
namespace {

// Whether the whole is sure to miss if what is put in place of the slot does.
bool always_works_out(const Term* whole, const Value* held) {
  if (whole == nullptr || whole->slot != nullptr) return whole != nullptr && whole->slot == held;
  // An inlined call may come down to a variable, and the truth of one is known even if it is unset.
  if (whole->form == Term::Form::Truth) {
    const Term* tested = whole->left;
    while (tested->form == Term::Form::Inlined) tested = tested->left;
    if (tested->slot != nullptr) return false;
  }
  if (always_works_out(whole->left, held)) return true;
  if (whole->form != Term::Form::Choice)
    return always_works_out(whole->right, held) || always_works_out(whole->third, held);
  return always_works_out(whole->right, held) && always_works_out(whole->third, held);
}

std::size_t count_reads(const Term* whole, const Value* held) {
  if (whole == nullptr) return 0;
  std::size_t reads = whole->slot == held ? 1 : 0;
  for (const Term* const operand : whole->operands()) reads += count_reads(operand, held);
  return reads;
}

}  // namespace

const Term* Lowering::TermScope::find(std::uint32_t variable) const {
  const auto found =
      std::find_if(bindings.rbegin(), bindings.rend(), [=](Binding binding) { return binding.variable == variable; });
  return found != bindings.rend() ? found->term : nullptr;
}

// `f = x => x + n` is `f = bind(g, n)`, where only a def sets g.
Lowering::Callee Lowering::callee_in(std::uint32_t variable) {
  const auto defined = [this](std::uint32_t id) {
    const tree::VariableUse& use = uses().variables[id];
    return use.may_hold_anything() ? nullptr : use.only_function();
  };
  if (const Command* const definition = defined(variable)) return {definition};
  const Command* const setting = uses().variables[variable].only_assignment();
  if (setting == nullptr) return {};
  const Expression& source = setting->values[0];
  const bool binds = source.kind == Expression::Kind::BuiltIn && source.id == tree::builtin_id("bind");
  const Expression& function = binds ? source.operands[0] : source;
  if (function.kind != Expression::Kind::Variable) return {};
  return {defined(function.id), binds ? source.operands.size() - 1 : 0};
}

const Term* Lowering::inlined_call(const Expression& call, TermScope& scope) {
  const auto [definition, bound] = callee_in(call.id);
  if (definition == nullptr || bound + call.operands.size() > definition->parameters().size() ||
      definition->values.size() > scope.room || scope.find(call.id) != nullptr)
    return nullptr;
  const Term* const callee = kept({Term::Form::Variable, slot(call.id)});
  const auto number = [this](std::size_t count) {
    return constant_term(View::integer(static_cast<std::int64_t>(count)));
  };
  std::vector<TermScope::Binding> parameters;
  for (const Expression& parameter : definition->values) {
    const std::size_t at = parameters.size();
    const Term* const argument = at < bound ? combined(Term::Form::Captured, callee, number(at + 1))
                                 : at - bound < call.operands.size() ? term_within(call.operands[at - bound], scope)
                                                                     : constant_term({});
    if (argument == nullptr) return nullptr;
    parameters.push_back(binding(parameter.id, argument));
  }
  scope.bindings.insert(scope.bindings.end(), parameters.begin(), parameters.end());
  const Term* body = inlined_submodel(definition->actions[0].id, definition->values, scope);
  scope.bindings.resize(scope.bindings.size() - parameters.size());
  for (const TermScope::Binding& parameter : parameters) body = within(parameter, body);
  if (body == nullptr) return nullptr;
  if (!uses().variables[call.id].is_restored) return combined(Term::Form::Inlined, body, callee);
  // A local is unset again in the next call, and may be given a surplus argument.
  const Term* const function = kept({Term::Form::Variable, slot(definition->id)});
  const Term* const holds = kept({Term::Form::Holds, nullptr, callee, function, number(bound)});
  return kept({Term::Form::Choice, nullptr, holds, body, constant_term({})});
}

// A variable stands for itself, unless the parameter has a default: then it is taken to be set, or else misses.
Lowering::TermScope::Binding Lowering::binding(std::uint32_t variable, const Term* value) {
  const tree::VariableUse& use = uses().variables[variable];
  const bool may_have_default = use.is_tested && use.settings > 1;
  if (value->slot != nullptr && (value->form != Term::Form::Variable || !may_have_default)) return {variable, value};
  // It only ever borrows, so it needs no destructor.
  const auto* const scratch = new (arena_.make<std::array<std::uint64_t, 2>>()) Value;
  return {variable, kept({Term::Form::Held, scratch}), value};
}

const Term* Lowering::within(const TermScope::Binding& binding, const Term* body) {
  if (body == nullptr || binding.value == nullptr) return body;
  constexpr std::size_t quickly_repeated = 3;
  const Value* const held = binding.term->slot;
  if (always_works_out(body, held) && (binding.value->size <= quickly_repeated || count_reads(body, held) == 1))
    return replaced(body, held, binding.value);
  return kept({Term::Form::Let, nullptr, binding.value, body, binding.term});
}

// Null if that makes it too large.
const Term* Lowering::replaced(const Term* whole, const Value* held, const Term* value) {
  if (count_reads(whole, held) == 0) return whole;
  Term copy = whole->slot == held ? *value : *whole;
  copy.size = 1;
  copy.must_be_number |= whole->must_be_number;
  if (whole->slot == held) return kept(copy);
  for (const Term** const operand : {&copy.left, &copy.right, &copy.third}) {
    if (*operand == nullptr) continue;
    *operand = replaced(*operand, held, value);
    if (*operand == nullptr) return nullptr;
  }
  return kept(copy);
}

const Term* Lowering::inlined_submodel(std::uint32_t submodel, std::span<const Expression> locals, TermScope& scope) {
  const Command run{.kind = Command::Kind::Run, .id = submodel};
  return inlined_commands({&run}, locals, scope);
}

// The commands that are still to run come last first.
const Term* Lowering::inlined_commands(Commands to_run, std::span<const Expression> locals, TermScope& scope) {
  if (to_run.empty()) return constant_term(View::null());
  if (scope.room == 0) return nullptr;
  --scope.room;
  const Command& command = *to_run.back();
  to_run.pop_back();
  switch (command.kind) {
    case Command::Kind::Return:
      return command.values.empty() ? constant_term(View::null()) : term_within(command.values[0], scope);
    case Command::Kind::Run: {
      const std::vector<Command>& inner = program_->submodels[command.id].commands;
      if (inner.size() > scope.room) return nullptr;
      for (std::size_t index = inner.size(); index-- > 0;) to_run.push_back(&inner[index]);
      return inlined_commands(std::move(to_run), locals, scope);
    }
    case Command::Kind::If: {
      const Term* const condition = term_within(command.values[0], scope);
      const auto after = [&](std::size_t action) {
        Commands rest = to_run;
        if (action < command.actions.size()) rest.push_back(&command.actions[action]);
        return inlined_commands(std::move(rest), locals, scope);
      };
      if (condition == nullptr) return nullptr;
      if (const std::optional<bool> truth = condition->constant_truth()) return after(*truth ? 0 : 1);
      const Term* const then = after(0);
      return then != nullptr ? choice(condition, then, after(1)) : nullptr;
    }
    case Command::Kind::Assign: {
      const bool is_local = command.values.size() == 1 && std::ranges::count(locals, command.id, &Expression::id) != 0;
      const Term* const value = is_local ? term_within(command.values[0], scope) : nullptr;
      if (value == nullptr) return nullptr;
      const TermScope::Binding local = binding(command.id, value);
      scope.bindings.push_back(local);
      const Term* const rest = inlined_commands(std::move(to_run), locals, scope);
      scope.bindings.pop_back();
      return within(local, rest);
    }
    case Command::Kind::Print:
    case Command::Kind::PrintAt:
    case Command::Kind::While:
    case Command::Kind::For:
    case Command::Kind::Define:
    case Command::Kind::Call:
    case Command::Kind::Break:
    case Command::Kind::Continue:
    case Command::Kind::Stop: break;
  }
  return nullptr;
}

}  // namespace llang::runtime
