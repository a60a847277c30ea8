#include "inspect/findings/report.hpp"

#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/unicode.hpp"
#include "parts/colours.hpp"

namespace llang::inspect {

void Report::add(std::string_view code, Severity severity, Indices parts, const std::function<Diagnostic()>& explain) {
  if (severity == Severity::Error) result.status = ExitStatus::WrongProgram;
  std::size_t& count = counts_[{code, severity}];
  if (count == limits::messages) return;
  Diagnostic diagnostic = explain();
  const ldraw::PlacedPart& subject = model.parts[parts.front()].placed;
  const auto [said, is_new] =
      said_.try_emplace({subject.document, subject.line, diagnostic.message}, result.findings.size(), 0);
  if (auto& [index, repeats] = said->second; !is_new) {
    Finding& first = result.findings[index];
    if (repeats++ == 0) first.diagnostic.notes.emplace_back();
    first.diagnostic.notes.back() = format("it is the same in {} of this submodel", counted(repeats, "more place"));
    first.parts.insert(first.parts.end(), parts.begin(), parts.end());
    return;
  }
  ++count;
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
