#include "llang/diagnostic.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

#include "base/format.hpp"
#include "base/unicode.hpp"

namespace llang {
namespace {

constexpr std::string_view bold = "1";
constexpr std::string_view red = "1;31";
constexpr std::string_view yellow = "1;33";
constexpr std::string_view cyan = "1;36";

std::string styled(std::string_view text, std::string_view style, bool colour) {
  return colour ? format("\x1b[{}m{}\x1b[0m", style, text) : std::string(text);
}

std::string file_and_line(const Place& place) {
  std::string text = place.file.empty() ? "lrun" : printable(place.file);
  if (place.line != 0) text += format(":{}", place.line);
  if (place.column != 0) text += format(":{}", place.column);
  return text;
}

std::string submodel_and_step(const Place& place) {
  if (place.step == 0) return {};
  if (place.submodel.empty()) return format("step {}", place.step);
  return format("submodel \"{}\", step {}", printable(abridged(place.submodel)), place.step);
}

std::size_t width(std::string_view text) { return to_code_points(printable(text)).size(); }

std::string render_excerpt(const Place& place, std::string_view style, bool colour) {
  if (place.excerpt.empty() && place.step == 0) return {};
  const std::string lead = place.step == 0 ? "  " : format("  in {}:  ", submodel_and_step(place));
  std::string text = lead + printable(place.excerpt) + "\n";
  if (place.mark_size == 0) return text;
  const std::string_view excerpt = place.excerpt;
  const std::size_t begin = std::min(place.mark_begin, excerpt.size());
  const std::size_t carets = std::max<std::size_t>(1, width(excerpt.substr(begin, place.mark_size)));
  text.append(width(lead) + width(excerpt.substr(0, begin)), ' ');
  return text + styled(std::string(carets, '^'), style, colour) + "\n";
}

}  // namespace

Diagnostic error(std::string message, std::string help, Place place) {
  return {Severity::Error, std::move(message), std::move(help), std::move(place)};
}

Diagnostic past_limit(std::string message, std::string help, Place place) {
  return {Severity::Error, std::move(message), std::move(help), std::move(place), {}, "limit"};
}

Diagnostic warning(std::string code, std::string message, std::string help, Place place) {
  return {Severity::Warning, std::move(message), std::move(help), std::move(place), {}, std::move(code)};
}

Diagnostic naming(Setting setting, Diagnostic diagnostic) {
  diagnostic.setting = setting;
  return diagnostic;
}

std::string render(const Diagnostic& diagnostic, bool colour) {
  const bool is_error = diagnostic.severity == Severity::Error;
  const std::string_view style = is_error ? red : yellow;
  std::string text = format("{} {} {}\n", styled(file_and_line(diagnostic.place) + ":", bold, colour),
                            styled(is_error ? "error:" : "warning:", style, colour), printable(diagnostic.message));
  text += render_excerpt(diagnostic.place, style, colour);
  for (const std::string& note : diagnostic.notes) text += format("  {}\n", printable(note));
  if (!diagnostic.help.empty()) text += format("  {} {}\n", styled("help:", cyan, colour), printable(diagnostic.help));
  return text;
}

std::string describe(const Place& place) {
  const std::string step = submodel_and_step(place);
  return step.empty() ? file_and_line(place) : format("{}, {}", file_and_line(place), step);
}

Failure::Failure(ExitStatus exit_status, Diagnostics reasons) : status(exit_status), diagnostics(std::move(reasons)) {}

Failure::Failure(ExitStatus exit_status, Diagnostic reason) : Failure(exit_status, Diagnostics{std::move(reason)}) {}

const char* Failure::what() const noexcept { return diagnostics.empty() ? "" : diagnostics.front().message.c_str(); }

}  // namespace llang
