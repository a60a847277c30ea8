#include "inspect/findings/lot_findings.hpp"

#include "base/format.hpp"
#include "inspect/groups.hpp"
#include "parts/colour_advice.hpp"
#include "parts/colours.hpp"

namespace llang::inspect {
namespace {

// An error for each group. Gives the number of parts in all.
std::uint64_t report_each(Report& report, std::string_view code, const std::vector<Indices>& groups,
                          const std::function<Diagnostic(const ldraw::PlacedPart&)>& explain) {
  std::uint64_t count = 0;
  for (const Indices& parts : groups) {
    report.add(code, Severity::Error, parts, [&] { return explain(report.model.parts[parts.front()].placed); });
    report.mark(parts);
    count += parts.size();
  }
  return count;
}

void report_unknown_parts(Report& report) {
  const FlatModel& model = report.model;
  std::vector<bool> is_unknown;
  for (const parts::PartName& kind : model.kinds) is_unknown.push_back(report.catalogue.is_unknown(kind));
  Groups<std::uint32_t> unknown;
  for (std::uint32_t part = 0; part < model.parts.size(); ++part) {
    if (is_unknown[model.parts[part].kind]) unknown.add(model.parts[part].kind, part);
  }
  report.result.unknown_parts = report_each(report, "unknown-part", unknown.all(), [](const ldraw::PlacedPart& part) {
    return parts::unknown_part(part.name);
  });
}

void report_unknown_colours(Report& report) {
  const FlatModel& model = report.model;
  const auto own = parts::colours_defined_by(model.own_colours);
  Groups<ldraw::Colour> unknown;
  for (std::uint32_t part = 0; part < model.parts.size(); ++part) {
    const ldraw::Colour colour = model.parts[part].placed.pose.colour;
    if (!parts::is_defined_colour(colour) && !own.contains(colour)) unknown.add(colour, part);
  }
  report.result.unknown_colours =
      report_each(report, "unknown-colour", unknown.all(),
                  [](const ldraw::PlacedPart& part) { return parts::unknown_colour(part.pose.colour); });
}

// Only warnings: the model can be built, if the parts can be found.
void report_doubtful_colours(Report& report) {
  const FlatModel& model = report.model;
  const auto own = parts::own_colours_in(model.own_colours);
  Groups<std::pair<std::uint32_t, ldraw::Colour>> lots;
  for (std::uint32_t part = 0; part < model.parts.size(); ++part) {
    const auto& [placed, kind] = model.parts[part];
    if (placed.pose.colour < ldraw::first_direct_colour) lots.add({kind, placed.pose.colour}, part);
  }
  for (const Indices& lot : lots.all()) {
    const parts::PartName& kind = model.kinds[model.parts[lot.front()].kind];
    const ldraw::Colour colour = model.parts[lot.front()].placed.pose.colour;
    if (!kind.has_ldraws_number() || own.contains(colour)) continue;
    const std::optional<parts::ColourAdvice> advice = parts::advice_on_colour(kind.number(), colour);
    if (!advice) continue;
    report.result.doubtful_colours += lot.size();
    report.add(parts::doubtful_colour_code, Severity::Warning, lot, [&] {
      const std::string more = lot.size() == 1 ? "" : format(", and the model has {}", grouped(lot.size()));
      return error(format("{} is {} in {}{}", kind.number(), advice->doubt, parts::colour_name(colour), more),
                   advice->way_out);
    });
  }
}

}  // namespace

void report_lots(Report& report) {
  report_unknown_parts(report);
  report_unknown_colours(report);
  report_doubtful_colours(report);
}

}  // namespace llang::inspect
