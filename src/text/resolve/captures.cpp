// Which values each arrow function keeps. In `x => y => x + y + n` the inner one captures x and n, and so the outer
// one must capture n too.

#include <algorithm>

#include "text/resolve/passes.hpp"

namespace llang::text {
namespace {

// It is read when the arrow function runs, so that `f = n => g(n)` may stand above g.
bool is_constant(const Binding& binding) {
  if (binding.settings.size() != 1) return binding.settings.empty();
  const Use& only = *binding.settings[0];
  return only.is_top_level && (only.role == Role::Defined || only.command->children.back().kind == Phrase::Kind::Arrow);
}

class CaptureFinder {
 public:
  explicit CaptureFinder(Resolution& names) : names_(names) {}

  void find() {
    for (Use& use : names_.uses) {
      if (use.builtin || is_constant(*use.binding)) continue;
      if (const Binding* const seen = seen_from(*use.scope, use); seen != use.binding) use.copy = seen;
    }
    for (Scope& scope : names_.scopes) find_own_name(scope);
  }

 private:
  const Binding* seen_from(const Scope& scope, const Use& use) {
    if (&scope == use.found_in) return use.binding;
    const Binding* const outside = seen_from(*scope.outer, use);
    if (scope.kind != Scope::Kind::Arrow) return outside;
    const Binding*& copy = copies_[{&scope, use.binding}];
    if (copy == nullptr && use.reads()) {
      copy = &names_.add_binding(use.binding->name, tree::Variable::Kind::Captured, scope);
      names_.scopes[scope.number].captures.push_back({copy, outside, &use});
    }
    return copy != nullptr ? copy : outside;
  }

  // In `fact = n => n * fact(n - 1)` there is no fact yet to capture, so the name is taken for the function itself.
  void find_own_name(Scope& arrow) const {
    const Destination& destination = arrow.destination;
    if (destination.role != Role::Stored || destination.other == nullptr ||
        destination.within != Destination::Within::Nothing)
      return;
    const Use& setting = names_.use(*destination.other);
    const auto own = std::ranges::find(arrow.captures, setting.binding, &Scope::Capture::from);
    if (own == arrow.captures.end() || setting.role != Role::Assigned || setting.binding->settings.size() != 1) return;
    // Each time round, it may be meant to build on the function that was made the time before.
    const bool may_repeat = setting.loop != nullptr || setting.binding->scope != setting.scope->function;
    const auto tells_if_set = [&](const Use* use) {
      const bool is_within = !use->is_before(*own->first) && use->is_before(setting);
      return is_within && use->role != Role::Called && use->role != Role::Passed;
    };
    if ((may_repeat && arrow.captures.size() > 1) || std::ranges::any_of(setting.binding->uses, tells_if_set)) return;
    arrow.self = own->copy;
    arrow.captures.erase(own);
  }

  Resolution& names_;
  std::map<std::pair<const Scope*, const Binding*>, const Binding*> copies_;
};

}  // namespace

void find_captures(Resolution& names) { CaptureFinder(names).find(); }

}  // namespace llang::text
