// An inspection places the parts (scene), finds how they meet (grid_contacts for regular parts on one grid,
// shape_contacts for all other pairs), joins them into pieces, and looks for pieces that nothing holds. The files named
// *_findings put the results into words.

#include "inspect/inspect.hpp"

#include <algorithm>
#include <cmath>

#include "inspect/grid_contacts.hpp"
#include "inspect/groups.hpp"
#include "inspect/joint_findings.hpp"
#include "inspect/lot_findings.hpp"
#include "inspect/shape_contacts.hpp"
#include "parts/room.hpp"

namespace llang::inspect {
namespace {

void report_size(Report& report, const Scene& scene) {
  geometry::Box whole;
  for (std::uint32_t part = 0; part < scene.size(); ++part) {
    const std::optional<geometry::Box>& body = scene.body(part);
    whole.add(body.value_or(geometry::Box::around({})).placed(report.model.parts[part].placed.pose.placement));
    if (!body) ++report.result.unmeasured;
  }
  report.result.size = parts::size_on_grid(whole);
  // An LDraw unit is 0.4 mm.
  for (std::size_t axis = 0; axis < 3 && !whole.is_empty(); ++axis)
    report.result.centimetres[axis] = std::round(whole.extent(axis) * 0.4) / 10;
}

void report_omissions(Report& report, Scene& scene) {
  Groups<std::pair<std::uint32_t, std::string_view>> groups;
  for (const std::uint32_t part : scene.off_grid()) {
    if (!scene.is_judged(part)) groups.add({report.model.parts[part].kind, scene.why_left_out(part)}, part);
  }
  report.result.judged = scene.size();
  for (const Indices& parts : groups.all()) {
    const parts::PartName& kind = report.model.kinds[report.model.parts[parts.front()].kind];
    report.result.not_judged.push_back(
        {kind.number(), report.catalogue.title(kind), parts.size(), std::string(scene.why_left_out(parts.front()))});
    report.result.judged -= parts.size();
  }
  std::ranges::stable_sort(report.result.not_judged, std::greater(), &UnjudgedKind::quantity);
}

std::uint64_t count_pieces(const Scene& scene, const DisjointSets& pieces) {
  std::vector<bool> is_piece(scene.size());
  for (std::uint32_t part = 0; part < scene.size(); ++part) {
    if (scene.is_judged(part)) is_piece[pieces.find(part)] = true;
  }
  return std::ranges::count(is_piece, true);
}

std::uint64_t count_unheld(const Scene& scene, const Ground& ground, const DisjointSets& pieces) {
  std::vector<bool> is_grounded(scene.size());
  for (const std::uint32_t part : ground.parts) is_grounded[pieces.find(part)] = true;
  std::uint64_t count = 0;
  for (std::uint32_t part = 0; part < scene.size(); ++part)
    count += scene.is_judged(part) && !is_grounded[pieces.find(part)] ? 1 : 0;
  return count;
}

void judge_joints(Report& report, Scene& scene, Work& work) {
  Pairs pairs(scene, work.limited);
  Contacts contacts = find_grid_contacts(scene.on_grid());
  add_shape_contacts(scene, pairs, work, contacts);
  report_omissions(report, scene);
  report_overlaps(report, scene, contacts);

  Inspection& result = report.result;
  const Ground ground = find_ground(scene);
  const bool may_trust = result.judged < result.parts && !contacts.is_crowded;
  const std::uint64_t unheld = may_trust ? count_unheld(scene, ground, contacts.pieces) : 0;
  join_unjudged_parts(scene, pairs, work, contacts.pieces);
  result.pieces = count_pieces(scene, contacts.pieces);
  if (contacts.is_crowded) return;
  report_loose_pieces(report, find_loose_pieces(scene, pairs, work, ground, contacts.pieces));
  if (may_trust) result.held_by_unjudged = unheld - result.floating - result.doubtful_joints;
}

}  // namespace

Inspection inspect(ldraw::Model& model, parts::Catalogue& catalogue, Host& host, const InspectOptions& options,
                   std::uint64_t most_steps) {
  const auto flat = std::make_shared<const FlatModel>(model, options.max_parts);
  Report report(*flat, catalogue);
  report.result.parts = flat->parts.size();
  for (Diagnostic& warning : model.warnings()) report.result.findings.push_back({std::move(warning), {}});
  Scene scene(*flat, catalogue);
  Work work(host, most_steps);
  report_size(report, scene);
  judge_joints(report, scene, work);
  report_lots(report);

  Indices& at_fault = report.result.parts_at_fault;
  std::ranges::sort(at_fault);
  at_fault.erase(std::unique(at_fault.begin(), at_fault.end()), at_fault.end());
  report.result.marked_model = [flat, at_fault] { return flat->marked(at_fault); };
  return std::move(report.result);
}

}  // namespace llang::inspect
