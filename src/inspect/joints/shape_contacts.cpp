#include "inspect/joints/shape_contacts.hpp"

#include <algorithm>

#include "inspect/scene/neighbours.hpp"

namespace llang::inspect {
namespace {

// Past these a part lies in a heap, and meeting all of that would take quadratic time.
constexpr std::size_t most_overlaps_of_a_part = 50;
constexpr std::size_t most_unjudged_neighbours = 50;

Indices off_grid_parts(const Scene& scene, bool judged) {
  Indices parts = scene.off_grid();
  std::erase_if(parts, [&](std::uint32_t part) { return scene.is_judged(part) != judged; });
  return parts;
}

// Those parts, and the ones on the grid that are near them.
Indices with_grid_neighbours(const Scene& scene, Work& work, Indices parts) {
  if (scene.off_grid().size() == scene.size()) return parts;
  const Neighbours off_grid(scene, parts);
  for (std::uint32_t part = 0; part < scene.size(); ++part) {
    if (scene.on_grid()[part] && off_grid.has_any(work.unlimited, scene.bounds(part))) parts.push_back(part);
  }
  return parts;
}

class ShapeContactFinder {
 public:
  ShapeContactFinder(Scene& scene, Pairs& pairs, Contacts& contacts)
      : scene_(&scene), pairs_(&pairs), contacts_(&contacts) {}

  // Holds the part against those on the grid, and the earlier ones off it. Its overlaps count only if that is finished.
  void add(std::uint32_t part, const Neighbours& neighbours, geometry::Effort& effort) {
    met_.clear();
    std::size_t overlaps = 0;
    const bool is_cut_short = neighbours.find(effort, scene_->bounds(part), [&](std::uint32_t other) {
      if (!scene_->is_judged(other) || (other >= part && !scene_->on_grid()[other])) return false;
      if (scene_->shape(other) == nullptr) return true;
      overlaps += met_.emplace_back(other, pairs_->meeting(part, other)).second.overlaps ? 1 : 0;
      return overlaps > most_overlaps_of_a_part;
    });
    if (is_cut_short && overlaps <= most_overlaps_of_a_part) return scene_->leave_out(part, Omission::BesideUnknown);
    join(part);
    contacts_->is_crowded |= is_cut_short;
    for (const auto& [other, meeting] : met_) {
      if (meeting.overlaps) contacts_->add_overlap({std::min(part, other), std::max(part, other)});
      if (meeting.is_on_studs_of_other) contacts_->stud_joints.push_back({other, part});
      if (meeting.has_other_on_studs) contacts_->stud_joints.push_back({part, other});
    }
  }

 private:
  // A pinch takes the longest to find, and matters only between parts that nothing else has joined.
  void join(std::uint32_t part) {
    DisjointSets& pieces = contacts_->pieces;
    for (const auto& [other, meeting] : met_) {
      if (meeting.joins()) pieces.unite(part, other);
    }
    for (const auto& [other, meeting] : met_) {
      if (pieces.find(part) != pieces.find(other) && pairs_->pinch(part, other)) pieces.unite(part, other);
    }
  }

  Scene* scene_;
  Pairs* pairs_;
  Contacts* contacts_;
  std::vector<std::pair<std::uint32_t, Pairs::Meeting>> met_;
};

}  // namespace

void add_shape_contacts(Scene& scene, Pairs& pairs, Work& work, Contacts& contacts) {
  const Indices parts = off_grid_parts(scene, true);
  if (parts.empty()) return;
  work.now("comparing shapes");
  const Neighbours neighbours(scene, with_grid_neighbours(scene, work, parts));
  ShapeContactFinder finder(scene, pairs, contacts);
  auto next = parts.begin();
  try {
    for (; next != parts.end() && !contacts.is_crowded; ++next) {
      work.now("comparing shapes", *next, scene.size());
      finder.add(*next, neighbours, work.limited);
    }
  } catch (const geometry::Effort::Exhausted&) {
    for (; next != parts.end(); ++next) scene.leave_out(*next, Omission::TooMuchWork);
  }
  for (; next != parts.end(); ++next) scene.leave_out(*next, Omission::AfterHeap);
}

void join_unjudged_parts(Scene& scene, Pairs& pairs, Work& work, DisjointSets& pieces) {
  Indices parts = off_grid_parts(scene, false);
  if (parts.empty() || parts.size() == scene.size()) return;
  const Neighbours unjudged(scene, std::move(parts));
  for (std::uint32_t part = 0; part < scene.size(); ++part) {
    work.now("joining the parts that are not judged", part, scene.size());
    std::size_t met = 0;
    unjudged.find(work.unlimited, scene.bounds(part), [&](std::uint32_t other) {
      const bool is_last = ++met == most_unjudged_neighbours;
      if (pieces.find(part) != pieces.find(other) && (is_last || pairs.touch(part, other) != Touch::None))
        pieces.unite(part, other);
      return is_last;
    });
  }
}

}  // namespace llang::inspect
