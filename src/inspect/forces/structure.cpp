#include "inspect/forces/structure.hpp"

#include <algorithm>
#include <map>

#include "inspect/forces/grid_structure.hpp"

namespace llang::inspect {
namespace {

using geometry::operator-;

std::optional<statics::Structure> structure_on_grid(const Scene& scene, const Loads& loads, const Ground& ground,
                                                    const std::vector<bool>& is_loose, std::size_t most_joints) {
  std::int64_t ground_level = INT64_MAX;
  for (const std::uint32_t part : ground.parts) {
    if (scene.on_grid()[part]) ground_level = std::min(ground_level, scene.on_grid()[part]->level);
  }
  if (loads.is_grid_level() && std::ranges::count(is_loose, true) == 0)
    return grid_structure(scene.on_grid(), ground_level, most_joints);
  std::vector<std::optional<GridPart>> parts(scene.size());
  for (std::uint32_t part = 0; part < scene.size(); ++part) {
    if (loads.is_grid_level() && !is_loose[part]) parts[part] = scene.on_grid()[part];
  }
  return grid_structure(parts, ground_level, most_joints);
}

double grip_in(const Scene& scene, std::uint32_t part, std::size_t studs) {
  const geometry::Box& body = *scene.body(part);
  const bool is_narrow = std::min(body.extent(0), body.extent(2)) < 1.5 * parts::stud_width;
  return static_cast<double>(studs) * grip_of_a_stud(is_narrow);
}

void join_to_ground(const Scene& scene, Loads& loads, std::uint32_t part, statics::Structure& structure) {
  const ldraw::Placement placement = scene.placement(part);
  const std::vector<ldraw::Vector>& sockets = loads.sockets_of(part);
  std::vector<statics::Point> studs;
  studs.reserve(sockets.size());
  for (const ldraw::Vector& socket : sockets) studs.push_back(loads.from_above(geometry::placed(placement, socket)));
  structure.add_joint(statics::ground, part, loads.height_of(geometry::placed(placement, sockets.front())), studs,
                      grip_in(scene, part, studs.size()));
}

// An arch may sit on two studs of one part at two heights.
void join_by_studs(Scene& scene, const Loads& loads, Pairs& pairs, StudJoint joint, statics::Structure& structure) {
  const ldraw::Placement placement = scene.placement(joint.with_studs);
  std::map<double, std::pair<double, std::vector<statics::Point>>> levels;
  for (const geometry::Stud& stud : pairs.studs_held(joint.with_studs, joint.on_them)) {
    if (!loads.is_down(geometry::turned(placement.rotation, stud.foot - stud.top))) continue;
    const ldraw::Vector foot = geometry::placed(placement, stud.foot);
    auto& [height, studs] = levels[std::round(stud.foot[1])];
    height = loads.height_of(foot);
    studs.push_back(loads.from_above(foot));
  }
  for (const auto& entry : levels) {
    const auto& [height, studs] = entry.second;
    structure.add_joint(joint.with_studs, joint.on_them, height, studs, grip_in(scene, joint.on_them, studs.size()));
  }
}

}  // namespace

std::optional<statics::Structure> structure_of(Scene& scene, Loads& loads, Pairs& pairs, const Ground& ground,
                                               const Contacts& contacts, const std::vector<bool>& is_loose,
                                               std::size_t most_joints) {
  if (contacts.stud_joints.size() > 2 * most_joints) return std::nullopt;
  std::optional<statics::Structure> structure = structure_on_grid(scene, loads, ground, is_loose, most_joints);
  if (!structure) return structure;
  for (const std::uint32_t part : scene.off_grid()) {
    if (scene.is_judged(part) && !is_loose[part] && loads.is_down(geometry::column(scene.placement(part).rotation, 1)))
      structure->bodies[part] = loads.body(part);
  }
  const auto takes_part = [&](std::uint32_t part) { return structure->bodies[part].weight > 0; };
  for (const std::uint32_t part : ground.parts) {
    if (!scene.on_grid()[part] && takes_part(part)) join_to_ground(scene, loads, part, *structure);
  }
  for (const StudJoint joint : contacts.stud_joints) {
    if (takes_part(joint.with_studs) && takes_part(joint.on_them))
      join_by_studs(scene, loads, pairs, joint, *structure);
  }
  return structure;
}

}  // namespace llang::inspect
