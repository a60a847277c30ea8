#include "inspect/findings/joint_findings.hpp"

#include <algorithm>

#include "base/format.hpp"
#include "base/limits.hpp"
#include "inspect/joints/slips.hpp"

namespace llang::inspect {
namespace {

bool is_doubled(const Report& report, const Scene& scene, std::uint32_t one, std::uint32_t other) {
  if (scene.on_grid()[one]) return scene.on_grid()[one] == scene.on_grid()[other];
  const FlatModel::Part& part = report.model.parts[one];
  const FlatModel::Part& other_part = report.model.parts[other];
  return part.kind == other_part.kind && part.placed.pose.placement == other_part.placed.pose.placement;
}

Diagnostic explain_slip(const Report& report, const Scene& scene, const Slip& slip) {
  constexpr std::size_t most_named = 3;
  Diagnostic overlap = error("this part overlaps another", "move one of them, or use a smaller part");
  if (slip.overlapped > 1) {
    overlap = error(format("this part overlaps {} others", grouped(slip.overlapped)), "move it, or make room for it");
  }
  if (std::all_of(slip.parts.begin() + 1, slip.parts.end(),
                  [&](std::uint32_t other) { return is_doubled(report, scene, slip.parts[0], other); })) {
    overlap = error("this part is doubled", slip.parts.size() == 2 ? "take one of the two out" : "keep only one");
  }
  const std::size_t named = std::min(slip.overlapped, most_named);
  for (std::size_t other = 1; other <= named; ++other) {
    overlap.notes.push_back(
        format("{} is from {}", slip.overlapped == 1 ? "the other" : "one", report.with_place(slip.parts[other])));
  }
  if (const std::size_t more = slip.parts.size() - 1 - slip.overlapped; more > 0)
    overlap.notes.push_back(format("this slip takes in {}", counted(more, "more part")));
  return overlap;
}

Diagnostic explain_loose_piece(const LoosePiece& piece) {
  using enum LoosePiece::Support;
  const std::string what = piece.parts.size() == 1
                               ? "this part floats"
                               : format("this part floats, with {} more", grouped(piece.parts.size() - 1));
  const std::string help = "put a part under it, or bridge it to a neighbour from above or below";
  switch (piece.support) {
    case Nothing: break;
    case OtherLoosePieces: return error(what + ": it touches only other parts that float", help);
    case RegularParts: return error(what + ": it only rests on or against another, and no stud holds it", help);
    case OtherParts:
      return error(what + ": it only rests on or against another",
                   "if it is meant to lie loose, or a magnet or a hook holds it, all is well; otherwise join it");
    case CutsIn:
      return error(format("this part{} is held only by cutting a little into another",
                          piece.parts.size() == 1 ? "" : format(", with {} more,", grouped(piece.parts.size() - 1))),
                   "move it until its studs, pins or clips meet what should hold it");
    case UnknownPart:
      return error(what + ", unless a part of unknown size nearby holds it",
                   "with a parts library that has every part, lrun can tell");
  }
  return error(what + ": it touches nothing", help);
}

// A part that has sunk leaves behind what sat on its studs. That now lies here.
geometry::Box space_above(const Scene& scene, const Slip& slip) {
  geometry::Box above = scene.bounds(slip.parts.front()).grown(-1);
  above.most[1] = above.least[1];
  above.least[1] -= geometry::stud_height + 2;
  return above;
}

// The first of those spaces that a part of the piece stands in; their number if there is none.
std::size_t first_space_reached(const Scene& scene, const LoosePiece& piece, const std::vector<geometry::Box>& spaces) {
  auto first = spaces.end();
  for (auto part = piece.parts.begin(); part != piece.parts.end() && first != spaces.begin(); ++part) {
    const geometry::Box bounds = scene.bounds(*part);
    first = std::find_if(spaces.begin(), first, [&](const geometry::Box& above) {
      return bounds.meets(above) && bounds.most[1] < above.most[1] + geometry::stud_height - 1.5;
    });
  }
  return static_cast<std::size_t>(first - spaces.begin());
}

}  // namespace

void report_joints(Report& report, const Scene& scene, const Ground& ground, const Contacts& contacts,
                   const std::vector<LoosePiece>& loose) {
  Inspection& result = report.result;
  result.overlaps = contacts.overlap_count;
  result.is_crowded = contacts.is_crowded;
  for (std::uint32_t part = 0; part < scene.size(); ++part) {
    if (contacts.overlaps_another[part]) result.parts_at_fault.push_back(part);
  }
  const std::vector<Slip> slips = find_slips(scene, contacts.first_overlaps);
  std::vector<geometry::Box> spaces;
  spaces.reserve(slips.size());
  for (const Slip& slip : slips) spaces.push_back(space_above(scene, slip));
  std::vector<bool> is_explained(loose.size());
  std::vector<std::size_t> left(slips.size());
  for (std::size_t piece = 0; piece < std::min(loose.size(), limits::messages); ++piece) {
    const std::size_t slip = first_space_reached(scene, loose[piece], spaces);
    is_explained[piece] = slip < slips.size();
    if (is_explained[piece]) left[slip] += loose[piece].parts.size();
  }
  for (std::size_t slip = 0; slip < slips.size(); ++slip) {
    report.add("overlap", Severity::Error, slips[slip].parts, [&] {
      Diagnostic overlap = explain_slip(report, scene, slips[slip]);
      if (left[slip] > 0) overlap.notes.push_back(format("that leaves {} loose above it", counted(left[slip], "part")));
      return overlap;
    });
  }

  std::size_t held = scene.size();
  for (const LoosePiece& piece : loose) held -= piece.parts.size();
  for (std::size_t index = 0; index < loose.size(); ++index) {
    const LoosePiece& piece = loose[index];
    report.mark(piece.parts);
    (piece.floats() ? result.floating : result.doubtful_joints) += piece.parts.size();
    if (is_explained[index]) continue;
    const Severity severity = piece.is_certain() ? Severity::Error : Severity::Warning;
    report.add(piece.floats() ? "floating" : "doubtful-joint", severity, piece.parts, [&] {
      Diagnostic fault = explain_loose_piece(piece);
      // More likely, a stray part lies too low.
      if (piece.parts.size() > 2 * held)
        fault.notes.push_back("the lowest level is that of " + report.with_place(ground.parts.front()));
      return fault;
    });
  }
}

}  // namespace llang::inspect
