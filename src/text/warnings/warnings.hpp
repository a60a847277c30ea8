#pragma once

#include <functional>
#include <string>
#include <vector>

#include "base/warning_limit.hpp"
#include "text/translate/translator.hpp"
#include "tree/uses.hpp"

// Checks of a whole text program, for what would run but most likely means something else. Every run makes them, so
// each takes time in proportion to the program, and keeps quiet where it cannot be sure.
namespace llang::text {

// What the checks share.
class Linter {
 public:
  Linter(tree::Program& inspected, TextSource& text, const Resolution& resolved, const Variables& given)
      : program(inspected), source(text), names(resolved), variables(given), uses(tree::find_uses(program)) {}

  // `make` gives the message and the help, and is called only if the warning is shown.
  using Wording = std::pair<std::string, std::string>;
  void warn(const char* code, tree::Position at, const std::function<Wording()>& make);
  void warn_in_check(const char* code, tree::Position at, const std::function<Wording()>& make);
  // Puts the warnings in the order of the source.
  void finish();

  [[nodiscard]] std::string name(std::uint32_t variable) const;
  [[nodiscard]] tree::Position at(const Phrase& phrase) const { return source.position(phrase.text.data()); }

  tree::Program& program;
  TextSource& source;
  const Resolution& names;
  const Variables& variables;
  const tree::Uses uses;

 private:
  void add(Diagnostics& warnings, const char* code, tree::Position at, const std::function<Wording()>& make);

  WarningLimit limit_;
};

// `joins` are the brackets of each `a[0](3)` that is no call.
void warn_of_doubtful_spellings(Linter& linter, const TranslationNotes& notes, std::span<const tree::Position> joins);

// Makes all of the checks below.
void add_warnings(Linter& linter);

void warn_of_unset_names(Linter& linter);
void warn_of_mistaken_scopes(Linter& linter);
void warn_of_wrong_kinds(Linter& linter);
void warn_of_lost_changes(Linter& linter);
void warn_of_lost_results(Linter& linter);
void warn_of_repeated_keys(Linter& linter);
void warn_of_lost_locals(Linter& linter);

}  // namespace llang::text
