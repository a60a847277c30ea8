#include "inspect/joints/links.hpp"

#include <numeric>

#include "inspect/joints/grid_contacts.hpp"
#include "inspect/joints/pairs.hpp"
#include "inspect/scene/neighbours.hpp"

namespace llang::inspect {
namespace {

std::optional<Link> link_on_grid(const Scene& scene, std::uint32_t lower, std::uint32_t upper) {
  if (scene.on_grid()[lower]->level > scene.on_grid()[upper]->level) std::swap(lower, upper);
  const GridPart& below = *scene.on_grid()[lower];
  const GridPart& above = *scene.on_grid()[upper];
  if (is_joined_on_grid(below, above)) return Link{lower, upper, Link::Kind::OnStuds};
  return below.top() == above.level && touch_on_grid(below, above) ? std::optional(Link{lower, upper}) : std::nullopt;
}

std::optional<Link> link_by_shapes(Scene& scene, Pairs& pairs, std::uint32_t one, std::uint32_t other) {
  const bool are_judged =
      scene.is_judged(one) && scene.is_judged(other) && scene.shape(one) != nullptr && scene.shape(other) != nullptr;
  try {
    const Pairs::Meeting meeting = are_judged ? pairs.meeting(one, other) : Pairs::Meeting{};
    if (meeting.is_on_studs_of_other) return Link{other, one, Link::Kind::OnStuds};
    if (meeting.has_other_on_studs) return Link{one, other, Link::Kind::OnStuds};
    if (meeting.overlaps) return Link{one, other, Link::Kind::Held};
    const Touch touch = pairs.touch(one, other);
    if (touch == Touch::None) return std::nullopt;
    const bool is_held = !are_judged || touch == Touch::CutsIn || pairs.pinch(one, other);
    return Link{one, other, is_held ? Link::Kind::Held : Link::Kind::Touching};
  } catch (const geometry::Effort::Exhausted&) {
    return Link{one, other};
  }
}

}  // namespace

std::vector<Link> find_links(const FlatModel& model, const std::vector<std::uint32_t>& groups,
                             parts::Catalogue& catalogue, Work& work) {
  // Past this many earlier neighbours a part lies in a heap.
  constexpr std::size_t most_neighbours = 500;
  Scene scene(model, catalogue);
  Pairs pairs(scene, work.limited);
  Indices all(scene.size());
  std::iota(all.begin(), all.end(), 0);
  const Neighbours neighbours(scene, std::move(all));
  std::vector<Link> links;
  for (std::uint32_t part = 0; part < scene.size(); ++part) {
    work.now("finding what holds each part", part, scene.size());
    std::size_t met = 0;
    neighbours.find(work.unlimited, scene.bounds(part), [&](std::uint32_t other) {
      if (other >= part || groups[other] == groups[part]) return false;
      const bool are_on_grid = scene.on_grid()[part] && scene.on_grid()[other];
      if (const auto link = are_on_grid ? link_on_grid(scene, part, other) : link_by_shapes(scene, pairs, part, other))
        links.push_back(*link);
      return ++met == most_neighbours;
    });
  }
  return links;
}

}  // namespace llang::inspect
