#include "inspect/report.hpp"

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "parts/colours.hpp"

namespace llang::inspect {

void Report::add(std::string_view code, Severity severity, Indices parts, const std::function<Diagnostic()>& explain) {
  if (severity == Severity::Error) result.status = ExitStatus::WrongProgram;
  if (++counts_[{code, severity}] > limits::messages) return;
  Diagnostic diagnostic = explain();
  diagnostic.code = code;
  diagnostic.severity = severity;
  diagnostic.place = model.place_of(model.parts[parts.front()]);
  diagnostic.place.excerpt = in_words(parts.front());
  result.findings.push_back({std::move(diagnostic), std::move(parts)});
}

std::string Report::in_words(std::uint32_t part) const {
  const auto& [placed, kind] = model.parts[part];
  const std::string title = catalogue.title(model.kinds[kind]);
  std::string words = format("{} {} ({}) at", parts::colour_name(placed.pose.colour),
                             title.empty() ? "part" : abridged(title), abridged(model.kinds[kind].number()));
  for (const double& axis : placed.pose.placement.position)
    ldraw::append_number(words += &axis == placed.pose.placement.position.data() ? " " : ", ", axis);
  return words;
}

std::string Report::with_place(std::uint32_t part) const {
  return format("{}:  {}", describe(model.place_of(model.parts[part])), in_words(part));
}

}  // namespace llang::inspect
