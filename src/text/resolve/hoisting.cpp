// A function may be used above its def, if that stands at the top level and nothing else sets its name. Such a def is
// moved to the start of the program. Only those move that are needed sooner, so that a trace keeps the file's order.
//
// In `main(); def helper() {}; def main() { helper() }` the first command reaches main, and through it helper, so both
// move. In `if f then f(); def f() {}` the program looks at f itself, and would notice, so nothing moves. Nor does it
// in `old = f; if old then old(); def f() {}`.

#include <algorithm>
#include <utility>

#include "text/resolve/passes.hpp"
#include "tree/builtins.hpp"

namespace llang::text {
namespace {

using Within = Destination::Within;

class HoistFinder {
 public:
  explicit HoistFinder(Resolution& names)
      : names_(names), early_(names.bindings.size()), bodies_(names.scopes.size()) {}

  void find() {
    sort_into_bodies();
    const Steps& main = bodies_[0];
    auto run = main.runs.begin();
    for (const Use* const use : main.uses) {
      for (; run != main.runs.end() && (*run)->uses_before <= use->name->resolved; ++run) enter((*run)->name);
      follow();
      visit(*use);
      follow();
      if (use->role == Role::Defined) early_[use->binding->number].is_ahead = false;
    }
    const auto is_needed = [](const Early& early) { return early.is_needed && !early.is_looked_at; };
    // A program that needs no def sooner may rely on what it stores being unset.
    const bool is_any_needed = std::ranges::any_of(early_, is_needed);
    const std::vector<bool> is_tested = find_tested();
    for (Binding& binding : names_.bindings) {
      const Early& early = early_[binding.number];
      const bool is_noticed =
          std::ranges::any_of(early.stores, [&](const Use* store) { return would_notice(*store, is_tested); });
      binding.is_hoisted =
          is_needed(early) || (!early.is_looked_at && !early.stores.empty() && (is_any_needed || !is_noticed));
    }
  }

 private:
  // How a name is used above its def.
  struct Early {
    bool is_ahead = false;
    bool is_followed = false;
    bool is_needed = false;  // called, or given to a function
    bool is_looked_at = false;
    std::vector<const Use*> stores;
  };

  // Of the program, a submodel or a def, with those of its arrow functions and comprehensions.
  struct Steps {
    std::vector<const Use*> uses;
    std::vector<const Resolution::Run*> runs;
  };

  Steps& steps_around(const Scope* scope) {
    while (scope->kind == Scope::Kind::Arrow || scope->kind == Scope::Kind::Comprehension) scope = scope->outer;
    return bodies_[scope->number];
  }

  void sort_into_bodies() {
    for (const Use& use : names_.uses) {
      if (use.builtin) continue;
      steps_around(use.scope).uses.push_back(&use);
      const Binding& binding = *use.binding;
      if (use.is_top_level && binding.definition() != nullptr && !binding.is_unchecked)
        early_[binding.number].is_ahead = std::ranges::count(binding.uses, Role::ItemSet, &Use::role) == 0;
    }
    for (const Resolution::Run& run : names_.runs) steps_around(run.scope).runs.push_back(&run);
    for (const Scope& scope : names_.scopes) {
      if (scope.kind == Scope::Kind::Submodel) submodels_[scope.phrase->children[0].text] = scope.number;
    }
  }

  void enter(std::string_view submodel) {
    if (const auto found = submodels_.find(submodel); found != submodels_.end()) waiting_.push_back(found->second);
  }

  void follow() {
    while (!waiting_.empty()) {
      const Steps steps = std::exchange(bodies_[waiting_.back()], {});
      waiting_.pop_back();
      for (const Use* const use : steps.uses) visit(*use);
      for (const Resolution::Run* const run : steps.runs) enter(run->name);
    }
  }

  void visit(const Use& use) {
    if (!use.reads()) return;
    Early& early = early_[use.binding->number];
    if (!std::exchange(early.is_followed, true)) {
      for (const Use* const setting : use.binding->settings) {
        if (setting->role == Role::Defined) waiting_.push_back(setting->command->resolved);
      }
    }
    if (!early.is_ahead) return;
    const bool is_whole = !use.is_of_item;
    if (is_whole && use.within != Within::List && is_handed_on(use)) {
      early.is_needed = true;
    } else if (use.is_chosen || (is_whole && (use.within == Within::List || keeps(use.role)))) {
      early.stores.push_back(&use);
    } else {
      early.is_looked_at = true;
    }
  }

  static bool keeps(Role role) { return role == Role::Stored || role == Role::Returned; }

  [[nodiscard]] bool is_handed_on(const Use& use) const {
    if (use.within == Within::Call || use.role == Role::Called) return true;
    if (use.role != Role::Passed) return false;
    const auto callee = names_.builtin_given(use);
    return !callee || tree::yields_to_variables(*callee) || callee == tree::builtin_id("sort");
  }

  // By binding: whether its value is tested, there or in a variable that it is stored in.
  [[nodiscard]] std::vector<bool> find_tested() const {
    std::vector<bool> is_tested(early_.size());
    if (std::ranges::all_of(early_, [](const Early& early) { return early.stores.empty(); })) return is_tested;
    std::multimap<std::size_t, std::size_t> sources;
    std::vector<std::size_t> waiting;
    for (const Use& use : names_.uses) {
      if (use.role == Role::Tested && !use.builtin) waiting.push_back(use.binding->number);
      if (const Binding* const target = names_.stored_in(use)) sources.emplace(target->number, use.binding->number);
    }
    while (!waiting.empty()) {
      const std::size_t binding = waiting.back();
      waiting.pop_back();
      if (is_tested[binding]) continue;
      is_tested[binding] = true;
      for (auto [next, end] = sources.equal_range(binding); next != end; ++next) waiting.push_back(next->second);
    }
    return is_tested;
  }

  [[nodiscard]] bool would_notice(const Use& store, const std::vector<bool>& is_tested) const {
    const Binding* const target = names_.stored_in(store);
    const bool is_worked_on = store.within == Within::Nothing && !keeps(store.role);
    return is_worked_on || store.role == Role::Tested || (target != nullptr && is_tested[target->number]);
  }

  Resolution& names_;
  std::vector<Early> early_;   // by binding
  std::vector<Steps> bodies_;  // by scope; emptied once they are visited
  std::map<std::string_view, std::size_t> submodels_;
  std::vector<std::size_t> waiting_;
};

}  // namespace

void find_hoisted(Resolution& names) { HoistFinder(names).find(); }

}  // namespace llang::text
