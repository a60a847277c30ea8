#include "text/warnings/warnings.hpp"

#include <algorithm>
#include <tuple>

#include "base/unicode.hpp"

namespace llang::text {

void Linter::add(Diagnostics& warnings, const char* code, tree::Position at, const std::function<Wording()>& make) {
  if (!limit_.admits(code, at)) return;
  auto [message, help] = make();
  warnings.push_back(warning(code, std::move(message), std::move(help), source.locate(at)));
}

void Linter::warn(const char* code, tree::Position at, const std::function<Wording()>& make) {
  add(program.warnings, code, at, make);
}

void Linter::warn_in_check(const char* code, tree::Position at, const std::function<Wording()>& make) {
  add(program.warnings_for_check, code, at, make);
}

void Linter::finish() {
  std::ranges::stable_sort(program.warnings, {}, [](const Diagnostic& entry) {
    return std::tie(entry.place.file, entry.place.line, entry.place.column);
  });
  limit_.note_left_out(program.warnings);
  limit_.note_left_out(program.warnings_for_check);
}

std::string Linter::name(std::uint32_t variable) const { return abridged(program.variables[variable].label()); }

void add_warnings(Linter& linter) {
  warn_of_unset_names(linter);
  warn_of_mistaken_scopes(linter);
  warn_of_wrong_kinds(linter);
  warn_of_lost_changes(linter);
  warn_of_lost_results(linter);
  warn_of_repeated_keys(linter);
  warn_of_lost_locals(linter);
  linter.finish();
}

}  // namespace llang::text
