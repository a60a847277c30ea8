#include "base/format.hpp"
#include "llang/inspection.hpp"

namespace llang {

std::string as_text(const Inspection& inspection) {
  std::string text;
  const auto add = [&](std::string_view label, const std::string& value) { text += format("{:10}{}\n", label, value); };
  const std::uint64_t unjudged = inspection.parts - inspection.judged;
  add("Parts",
      grouped(inspection.parts) +
          (unjudged == 0 ? "" : format(", of which {} not judged: not regular, or off the grid", grouped(unjudged))));
  const auto& [along_x, plates, along_z] = inspection.size;
  const auto& [width, height, depth] = inspection.centimetres;
  add("Size", format("{}{:.0f} x {:.0f} studs and {:.0f} plate{} high ({:.1f} x {:.1f} cm, and {:.1f} cm high)",
                     inspection.unmeasured == 0 ? "" : "about ", along_x, along_z, plates, plates == 1 ? "" : "s",
                     width, depth, height));
  if (inspection.is_crowded) {
    add("Overlaps", format("at least {}: too many in one place to count them, or to follow the studs",
                           counted(inspection.overlaps, "pair")));
  } else if (inspection.judged > 0) {
    add("Pieces", (unjudged == 0 ? "" : "at least ") + grouped(inspection.pieces));
    add("Overlaps", inspection.overlaps == 0 ? "none" : counted(inspection.overlaps, "pair"));
    add("Floating", inspection.floating == 0 ? "none" : counted(inspection.floating, "part"));
  }
  if (inspection.unknown_parts > 0) add("Unknown", counted(inspection.unknown_parts, "part"));
  if (inspection.unknown_colours > 0) add("Unknown", "the colour of " + counted(inspection.unknown_colours, "part"));
  if (inspection.doubtful_colours > 0) add("Doubtful", "the colour of " + counted(inspection.doubtful_colours, "part"));
  return text;
}

}  // namespace llang
