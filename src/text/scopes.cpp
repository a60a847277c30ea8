#include "text/scopes.hpp"

#include <algorithm>

namespace llang::text {
namespace {

using Kind = Phrase::Kind;

// The name that a command gives a whole new value.
const Phrase* name_set_by(const Phrase& phrase) {
  const bool assigns =
      phrase.kind == Kind::Simple && phrase.children.size() == 2 && phrase.children[0].kind == Kind::Name;
  return assigns || phrase.kind == Kind::For || phrase.kind == Kind::Define ? phrase.children.data() : nullptr;
}

std::span<const Phrase> parameters_of(const Phrase& definition) {
  return std::span(definition.children).subspan(1, definition.children.size() - 2);
}

const Phrase& name_of(const Phrase& parameter) {
  return parameter.kind == Kind::Global ? parameter.children[0] : parameter;
}

// What a function's own body sets and declares global; the functions within it have their own.
void scan_body(const Phrase& phrase, std::vector<std::string_view>& set, std::vector<std::string_view>& global) {
  if (const Phrase* const name = name_set_by(phrase)) set.push_back(name->text);
  if (phrase.kind == Kind::Define) return;
  for (const Phrase& child : phrase.children) {
    if (phrase.kind == Kind::Global) global.push_back(child.text);
    scan_body(child, set, global);
  }
}

}  // namespace

Scopes::Scopes(syntax::Program& program, const Phrase& whole) : program_(&program) {
  note_settings(whole);
  for (const Phrase& phrase : whole.children) {
    if (phrase.kind != Kind::Global) continue;
    for (const Phrase& name : phrase.children) unchecked_.insert(name.text);
  }
}

void Scopes::note_settings(const Phrase& phrase) {
  if (const Phrase* const name = name_set_by(phrase)) ever_set_.insert(name->text);
  if (phrase.kind == Kind::Define) {
    defined_.insert(phrase.children[0].text);
    for (const Phrase& parameter : parameters_of(phrase)) ever_set_.insert(name_of(parameter).text);
  }
  for (const Phrase& child : phrase.children) note_settings(child);
}

std::vector<std::uint32_t> Scopes::enter_function(std::uint32_t holder, const Phrase& definition) {
  parameter_counts_.emplace(holder, parameters_of(definition).size());
  Function& function = functions_.emplace_back();
  std::vector<std::uint32_t> bound;
  for (const Phrase& parameter : parameters_of(definition)) {
    const std::string_view name = name_of(parameter).text;
    bound.push_back(parameter.kind == Kind::Global ? global(name) : program_->add_variable({"", std::string(name)}));
    if (!function.variables.emplace(name, bound.back()).second) {
      leave_function();
      throw Mistake{name.data(), "this name is a parameter twice", "give each parameter a name of its own"};
    }
  }
  std::vector<std::string_view> set;
  std::vector<std::string_view> declared;
  scan_body(definition.children.back(), set, declared);
  for (const std::string_view name : declared) function.variables.emplace(name, global(name));
  for (const std::string_view name : set) {
    if (name == arguments_name || function.variables.contains(name)) continue;
    bound.push_back(function.variables[name] = program_->add_variable({"", std::string(name)}));
    function.untouched_locals.insert(name);
  }
  return bound;
}

std::uint32_t Scopes::variable(const Phrase& name, bool is_read) {
  const auto owner = std::find_if(functions_.rbegin(), functions_.rend(),
                                  [&](const Function& function) { return function.variables.contains(name.text); });
  if (owner == functions_.rend()) return global(name.text);
  if (owner->untouched_locals.erase(name.text) != 0 && is_read) early_reads_.push_back(&name);
  return owner->variables.at(name.text);
}

std::uint32_t Scopes::global(std::string_view name) {
  const auto [entry, is_new] = globals_.try_emplace(name);
  if (is_new) entry->second = program_->add_variable({"", std::string(name), name == arguments_name});
  return entry->second;
}

std::optional<std::size_t> Scopes::parameter_count(std::uint32_t holder) const {
  const auto found = parameter_counts_.find(holder);
  return found == parameter_counts_.end() ? std::nullopt : std::optional(found->second);
}

std::vector<const Phrase*> Scopes::likely_globals() const {
  std::vector<const Phrase*> reads = early_reads_;
  std::erase_if(reads, [this](const Phrase* name) { return !globals_.contains(name->text); });
  return reads;
}

}  // namespace llang::text
