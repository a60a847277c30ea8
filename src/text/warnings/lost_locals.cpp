// A def keeps no values, so one that outlives its maker's call finds that one's variables gone.
//
// A local escapes if it is returned, is stored outside its function, or is stored in a local that escapes. In
//
//     def make(k) { def scale(x) { return x * k }; result = ["f": scale]; return result }
//
// result escapes, and so does scale, which reads k.

#include <algorithm>
#include <map>

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "text/warnings/warnings.hpp"

namespace llang::text {
namespace {

enum class Escape : std::uint8_t { None, Returned, Stored };

class EscapeFinder {
 public:
  explicit EscapeFinder(const Resolution& names) : names_(names), last_calls_(names.scopes.size()) {}

  // By binding.
  std::vector<Escape> find() {
    for (const Use& use : names_.uses) {
      if (use.role == Role::Called && !use.builtin) last_calls_[use.scope->function->number] = &use;
    }
    for (const Use& use : names_.uses) {
      if (use.role == Role::Defined && use.classify() != Use::Class::Local)
        note_store_outside(use, *use.scope->function);
      if (!use.builtin && use.reads() && !use.is_of_item && use.binding->scope->is_function()) note_read(use);
    }
    std::vector<Escape> escapes(names_.bindings.size());
    while (!waiting_.empty()) {
      const auto [binding, how] = waiting_.back();
      waiting_.pop_back();
      if (escapes[binding] != Escape::None) continue;
      escapes[binding] = how;
      for (auto [next, end] = sources_.equal_range(binding); next != end; ++next)
        waiting_.emplace_back(next->second, how);
    }
    return escapes;
  }

 private:
  void note_read(const Use& use) {
    const Scope& maker = *use.binding->scope;
    const Destination* goes = &use;
    // What an arrow function captures goes where that does.
    const Scope* body = use.scope->function;
    for (; body != &maker && body->kind == Scope::Kind::Arrow; body = body->outer->function) goes = &body->destination;
    if (body != &maker) return;
    if (goes->role == Role::Returned) waiting_.emplace_back(use.binding->number, Escape::Returned);
    const Binding* const target = names_.stored_in(*goes);
    if (target == nullptr) return;
    if (target->scope->function != &maker) return note_store_outside(use, maker);
    sources_.emplace(target->number, use.binding->number);
  }

  // If the maker goes on to call anything, the function may be stored just for that.
  void note_store_outside(const Use& use, const Scope& maker) {
    const Use* const call = last_calls_[maker.number];
    if (call == nullptr || (call->is_before(use) && (use.loop == nullptr || call->loop != use.loop)))
      waiting_.emplace_back(use.binding->number, Escape::Stored);
  }

  const Resolution& names_;
  std::vector<const Use*> last_calls_;               // by scope
  std::multimap<std::size_t, std::size_t> sources_;  // by binding: those that are stored in it
  std::vector<std::pair<std::size_t, Escape>> waiting_;
};

Linter::Wording lost_local(const Use& use, std::string_view function, Escape how) {
  const Scope& maker = *use.binding->scope->function;
  return {
      format("\"{}\" ends with the call of {}, so the {} that is {} cannot {} it", abridged(use.name->text),
             maker.kind == Scope::Kind::Def ? abridged(maker.phrase->children[0].text) : "its function",
             abridged(function), how == Escape::Returned ? "returned" : "kept outside", use.sets() ? "set" : "read"),
      use.sets() ? "pass the value in, and return the new one" : "an arrow function keeps its values: return x => ..."};
}

}  // namespace

void warn_of_lost_locals(Linter& linter) {
  const Resolution& names = linter.names;
  const auto is_inner = [](const Scope& scope) {
    return scope.kind == Scope::Kind::Def && scope.outer->outer != nullptr;
  };
  if (std::ranges::none_of(names.scopes, is_inner)) return;
  const std::vector<Escape> escapes = EscapeFinder(names).find();
  std::set<const Scope*> warned;
  for (const Use& use : names.uses) {
    const Scope* const maker = use.binding->scope->function;
    if (use.builtin || !maker->is_function() || use.scope->function == maker) continue;
    const Scope* inner = use.scope->function;
    while (inner->outer->function != maker) inner = inner->outer->function;
    if (inner->kind != Scope::Kind::Def) continue;
    const Binding& holder = *names.use(inner->phrase->children[0]).binding;
    const Escape how = escapes[holder.number];
    if (how == Escape::None || !warned.insert(inner).second) continue;
    linter.warn("lost-local", linter.at(*use.name), [&] { return lost_local(use, holder.name, how); });
  }
}

}  // namespace llang::text
