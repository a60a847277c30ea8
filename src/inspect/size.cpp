#include "inspect/size.hpp"

#include <cmath>

#include "base/format.hpp"
#include "parts/room.hpp"

namespace llang::inspect {

void measure(const FlatModel& model, parts::Catalogue& catalogue, Inspection& result) {
  std::vector<std::optional<geometry::Box>> bodies;
  bodies.reserve(model.kinds.size());
  for (const parts::PartName& kind : model.kinds) bodies.push_back(catalogue.box(kind));
  geometry::Box whole;
  for (const auto& [placed, kind] : model.parts) {
    whole.add(bodies[kind].value_or(geometry::Box::around({})).placed(placed.pose.placement));
    if (!bodies[kind]) ++result.unmeasured;
  }
  result.size = parts::size_on_grid(whole);
  // An LDraw unit is 0.4 mm.
  for (std::size_t axis = 0; axis < 3 && !whole.is_empty(); ++axis)
    result.centimetres[axis] = std::round(whole.extent(axis) * 0.4) / 10;
}

std::string size_in_words(const Inspection& measured) {
  const auto& [along_x, plates, along_z] = measured.size;
  const auto& [width, height, depth] = measured.centimetres;
  return format("{}{:.0f} x {:.0f} studs and {:.0f} plate{} high ({:.1f} x {:.1f} cm, and {:.1f} cm high)",
                measured.unmeasured == 0 ? "" : "about ", along_x, along_z, plates, plates == 1 ? "" : "s", width,
                depth, height);
}

}  // namespace llang::inspect
