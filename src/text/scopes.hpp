#pragma once

#include <map>
#include <optional>
#include <set>
#include <string_view>
#include <vector>

#include "syntax/tree.hpp"
#include "text/phrase.hpp"

namespace llang::text {

// Gives names their variables. Each function's parameters and locals get variables of their own, which is what keeps
// them apart from a caller's although L's variables are all global.
class Scopes {
 public:
  Scopes(syntax::Program& program, const Phrase& whole);

  // Of a Define that sets this variable: its parameters, then its locals.
  std::vector<std::uint32_t> enter_function(std::uint32_t holder, const Phrase& definition);
  void leave_function() { functions_.pop_back(); }

  std::uint32_t read(const Phrase& name) { return variable(name, true); }
  std::uint32_t write(const Phrase& name) { return variable(name, false); }

  [[nodiscard]] bool is_defined(std::string_view name) const { return defined_.contains(name); }
  [[nodiscard]] bool is_ever_set(std::string_view name) const { return ever_set_.contains(name); }
  [[nodiscard]] std::vector<std::string> defined_names() const { return {defined_.begin(), defined_.end()}; }
  // Declared `global` at the top level, which leaves its calls to be checked when they run.
  [[nodiscard]] bool is_unchecked(std::string_view name) const { return unchecked_.contains(name); }
  // Of the first function defined in this variable, without its locals.
  [[nodiscard]] std::optional<std::size_t> parameter_count(std::uint32_t holder) const;
  // Reads of a local that was not set yet, though the program has a variable of that name.
  [[nodiscard]] std::vector<const Phrase*> likely_globals() const;

 private:
  struct Function {
    std::map<std::string_view, std::uint32_t> variables;
    std::set<std::string_view> untouched_locals;
  };

  std::uint32_t variable(const Phrase& name, bool is_read);
  std::uint32_t global(std::string_view name);
  void note_settings(const Phrase& phrase);

  syntax::Program* program_;
  std::map<std::string_view, std::uint32_t> globals_;
  std::vector<Function> functions_;
  std::set<std::string_view> defined_;
  std::set<std::string_view> ever_set_;
  std::set<std::string_view> unchecked_;
  std::map<std::uint32_t, std::size_t> parameter_counts_;
  std::vector<const Phrase*> early_reads_;
};

inline constexpr std::string_view arguments_name = "args";

}  // namespace llang::text
