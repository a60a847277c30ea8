// A small function that only works out a value becomes part of its caller's term. Given
//
//     def clamp(x, low) { if x < low then return low; return x }
//
// the call `clamp(n + 1, 0)` is the term `Choice(n + 1 < 0, 0, n + 1)`. Terms change nothing, so an argument may be
// worked out twice. It must be worked out at least once, though, or an error in it would go unnoticed.

#include <algorithm>

#include "runtime/lowering/lowering.hpp"

namespace llang::runtime {
namespace {

bool always_works_out(const Term* whole, const Term* part) {
  if (whole == nullptr) return false;
  if (whole == part || part->slot != nullptr || always_works_out(whole->left, part)) return true;
  return always_works_out(whole->right, part) &&
         (whole->form != Term::Form::Choice || always_works_out(whole->third, part));
}

}  // namespace

const Term* Lowering::TermScope::find(std::uint32_t variable) const {
  const auto found =
      std::find_if(bindings.rbegin(), bindings.rend(), [=](Binding binding) { return binding.variable == variable; });
  return found != bindings.rend() ? found->term : nullptr;
}

const Term* Lowering::inlined_call(const Expression& call, TermScope& scope) {
  const tree::VariableUse& callee = uses().variables[call.id];
  const Command* const definition = callee.may_hold_anything() ? nullptr : callee.only_function();
  if (definition == nullptr || call.operands.size() > definition->parameters().size() ||
      definition->values.size() > scope.room)
    return nullptr;
  std::vector<TermScope::Binding> parameters;
  for (const Expression& parameter : definition->values) {
    const bool is_given = parameters.size() < call.operands.size();
    parameters.push_back(
        {parameter.id, is_given ? term_within(call.operands[parameters.size()], scope) : constant_term({})});
    if (parameters.back().term == nullptr) return nullptr;
  }
  scope.bindings.insert(scope.bindings.end(), parameters.begin(), parameters.end());
  const Term* const body = inlined_submodel(definition->actions[0].id, definition->values, scope);
  scope.bindings.resize(scope.bindings.size() - parameters.size());
  const auto is_used = [body](TermScope::Binding parameter) { return always_works_out(body, parameter.term); };
  if (!std::ranges::all_of(parameters, is_used)) return nullptr;
  return combined(Term::Form::Inlined, body, kept({Term::Form::Variable, slot(call.id)}));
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
      const Term* const then = condition != nullptr ? after(0) : nullptr;
      return then != nullptr ? choice(condition, then, after(1)) : nullptr;
    }
    case Command::Kind::Assign: {
      const bool is_local = command.values.size() == 1 && std::ranges::count(locals, command.id, &Expression::id) != 0;
      const Term* const value = is_local ? term_within(command.values[0], scope) : nullptr;
      if (value == nullptr) return nullptr;
      scope.bindings.push_back({command.id, value});
      const Term* const rest = inlined_commands(std::move(to_run), locals, scope);
      scope.bindings.pop_back();
      return always_works_out(rest, value) ? rest : nullptr;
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
