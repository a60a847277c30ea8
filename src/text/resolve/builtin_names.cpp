// Where a name means a built-in, and where the program's own variable.

#include <algorithm>

#include "text/resolve/passes.hpp"
#include "tree/builtins.hpp"

namespace llang::text {
namespace {

// What an assignment gives; null for any other setting.
const Phrase* value_given(const Use& setting) {
  return setting.role == Role::Assigned || setting.role == Role::Updated ? &setting.command->children.back() : nullptr;
}

// In `keys = keys(m)` the variable has nothing yet that could be called.
bool calls_own_name(const Use& setting) {
  const Phrase* const given = value_given(setting);
  if (given == nullptr || given->kind == Phrase::Kind::Arrow) return false;
  bool is_called = false;
  visit_phrases(*given, [&](const Phrase& phrase) {
    is_called |= phrase.kind == Phrase::Kind::Call && phrase.children[0].text == setting.name->text;
  });
  return is_called;
}

bool may_give_function(const Use& setting) {
  using enum Phrase::Kind;
  const Phrase* const given = value_given(setting);
  return given == nullptr || setting.command->children[0].kind == Tuple ||
         (given->kind != Number && given->kind != String && given->kind != Part && given->kind != List &&
          given->kind != Chain);
}

class BuiltInFinder {
 public:
  explicit BuiltInFinder(Resolution& names) : names_(names), builtins_(names.bindings.size()) {
    for (const Binding& binding : names.bindings) builtins_[binding.number] = tree::find_builtin(binding.name);
  }

  void find() {
    for (const Use& use : names_.uses) {
      if (use.role == Role::Defined && builtin_of(use)) files_with_def_[use.name->text].insert(use.file);
    }
    for (Use& use : names_.uses) {
      if (builtin_of(use) && use.is_callee() && !is_hidden(use)) use.builtin = builtin_of(use);
    }
    find_values();
  }

 private:
  // A built-in is a value where a function would make sense. In `size + 1`, and in `area(size)` if area multiplies by
  // it, the name is more likely a variable that was never set. That gets a warning.
  void find_values() {
    is_data_.resize(names_.bindings.size());
    for (const Use& use : names_.uses) {
      const bool is_worked_on =
          use.role == Role::Operand || (use.role == Role::Passed && !is_function_wanted(use) && !is_inspected(use));
      if (is_worked_on && use.within == Destination::Within::Nothing) is_data_[use.binding->number] = true;
    }
    for (const Use& use : names_.uses) {
      if (use.role == Role::Called) is_data_[use.binding->number] = false;
    }
    std::map<const Binding*, bool> is_value;
    for (const Use& use : names_.uses) {
      if (!builtin_of(use) || !is_unclaimed(*use.binding)) continue;
      if (use.role == Role::ItemSet) is_value[use.binding] = false;
      if (!use.is_callee() && could_be_function(use)) is_value.emplace(use.binding, true);
    }
    for (Use& use : names_.uses) {
      if (builtin_of(use) && is_value[use.binding]) use.builtin = builtin_of(use);
    }
  }

  [[nodiscard]] std::optional<std::uint32_t> builtin_of(const Use& use) const { return builtins_[use.binding->number]; }

  static bool is_unclaimed(const Binding& binding) {
    return binding.settings.empty() && !binding.is_unchecked && binding.name != arguments_name;
  }

  [[nodiscard]] bool could_be_function(const Use& use) const {
    if (use.is_of_item || use.role == Role::Tested) return false;
    if (use.within != Destination::Within::Nothing) return true;
    if (use.role == Role::Operand || (use.role == Role::Passed && !is_function_wanted(use))) return false;
    const Phrase* const receiver = receiver_of(use);
    return receiver == nullptr || !is_data_[names_.use(*receiver).binding->number];
  }

  // Empty if it is given to a function of the program's.
  [[nodiscard]] std::string_view callee_name(const Use& argument) const {
    const auto callee = names_.builtin_given(argument);
    return callee ? tree::builtins[*callee].name : "";
  }

  [[nodiscard]] bool is_inspected(const Use& argument) const {
    const std::string_view callee = callee_name(argument);
    return callee == "given" || callee == "debug";
  }

  [[nodiscard]] bool is_function_wanted(const Use& argument) const {
    const std::string_view callee = callee_name(argument);
    return callee.empty() || (argument.place != 0 && (callee == "sort" || callee == "fill"));
  }

  // The variable or the parameter that gets the value whole, if that is known.
  [[nodiscard]] const Phrase* receiver_of(const Use& use) const {
    if (use.other == nullptr || names_.use(*use.other).role == Role::ItemSet) return nullptr;
    if (use.role == Role::Stored) return use.other;
    const Phrase* const callee = names_.use(*use.other).binding->definition();
    if (callee == nullptr || !use.place || *use.place >= parameters_of(*callee).size()) return nullptr;
    return &name_of(parameters_of(*callee)[*use.place]);
  }

  bool is_hidden(const Use& call) {
    const auto [entry, is_new] = is_hidden_.try_emplace({call.binding, call.file});
    if (is_new) entry->second = hides(*call.binding, *call.file, *builtin_of(call));
    return entry->second;
  }

  // A file knows only its own names, and those that it imports.
  bool hides(const Binding& binding, const SourceFile& user, std::uint32_t builtin) {
    const auto is_reached = [&](const SourceFile* file) { return user.reaches(*file); };
    if (tree::yields_to_variables(builtin)) {
      return binding.is_unchecked || std::ranges::any_of(binding.settings, [&](const Use* setting) {
               return is_reached(setting->file) && !calls_own_name(*setting);
             });
    }
    // The first built-ins yield only to a def. That may stand elsewhere, and be passed in under its own name.
    return std::ranges::any_of(files_with_def_[binding.name], is_reached) &&
           std::ranges::any_of(binding.settings, [](const Use* setting) { return may_give_function(*setting); });
  }

  Resolution& names_;
  std::vector<std::optional<std::uint32_t>> builtins_;  // by binding: the one of its name
  std::vector<bool> is_data_;                           // by binding: it is worked on, and never called
  std::map<std::string_view, std::set<const SourceFile*>> files_with_def_;
  std::map<std::pair<const Binding*, const SourceFile*>, bool> is_hidden_;
};

}  // namespace

void find_builtins(Resolution& names) { BuiltInFinder(names).find(); }

}  // namespace llang::text
