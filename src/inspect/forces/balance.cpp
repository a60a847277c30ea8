#include "inspect/forces/balance.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <span>
#include <utility>

namespace llang::inspect {
namespace {

// A model that is posed by eye settles by this much on its other feet.
constexpr double settling = parts::plate_height / 2.0;
// In studs. Editors round, and so a centre that is right on the edge may seem to lie beyond it.
constexpr double edge_slack = 0.005;

struct Foot {
  std::uint32_t piece = 0;
  std::uint32_t part = 0;

  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 for a pointer
  auto operator<=>(const Foot&) const = default;
};

// The parts on the ground, and those that are not judged, since a car stands on its tyres. By piece.
std::vector<Foot> feet_of(const Scene& scene, const Ground& ground, const DisjointSets& pieces) {
  std::vector<Foot> feet;
  for (const std::uint32_t part : ground.parts) feet.push_back({pieces.find(part), part});
  for (const std::uint32_t part : scene.off_grid()) {
    if (!scene.is_judged(part) && depth_of_bounds(scene, part, ground.down) > ground.depth - parts::plate_height)
      feet.push_back({pieces.find(part), part});
  }
  if (!std::ranges::is_sorted(feet)) std::ranges::sort(feet);
  return feet;
}

// Empty if no judged part of the piece is on the ground.
std::vector<statics::Point> footing_of(Scene& scene, Loads& loads, Work& work, const Ground& ground,
                                       std::span<const Foot> feet) {
  constexpr std::size_t most_waiting = 64;
  double depth = -geometry::Box::endless;
  for (const Foot& foot : feet) {
    if (scene.is_judged(foot.part)) depth = std::max(depth, depth_of(scene, foot.part, ground.down));
  }
  if (depth == -geometry::Box::endless) return {};
  std::vector<statics::Point> hull;
  std::vector<statics::Point> outside;
  std::vector<statics::Point> corners;
  for (const Foot& foot : feet) {
    work.poll();
    corners.clear();
    loads.add_footing(foot.part, depth - settling, corners);
    std::ranges::copy_if(corners, std::back_inserter(outside),
                         [&](statics::Point corner) { return !statics::is_in_hull(hull, corner); });
    if (outside.size() < most_waiting && &foot != &feet.back()) continue;
    outside.insert(outside.end(), hull.begin(), hull.end());
    hull = statics::convex_hull(std::exchange(outside, {}));
  }
  return hull;
}

// A plain brick, plate or tile that stands alone, as each of a mosaic's may.
bool is_plainly_stable(const Scene& scene, const Loads& loads, const DisjointSets& pieces, std::uint32_t part) {
  const std::optional<GridPart>& place = scene.on_grid()[part];
  return place && loads.is_grid_level() && place->shape->columns.size() == 1 && pieces.size_of(part) == 1;
}

}  // namespace

Balance judge_balance(Scene& scene, Loads& loads, Work& work, const Ground& ground, const DisjointSets& pieces) {
  work.now("weighing the pieces");
  std::vector<statics::Body> bodies(scene.size());
  for (std::uint32_t part = 0; part < scene.size(); ++part) {
    if (scene.is_judged(part)) bodies[pieces.find(part)].add(loads.body(part));
  }

  struct Lean {
    statics::Point way;  // from the footing to the centre
    double furthest = -geometry::Box::endless;
    std::uint32_t outermost = 0;
  };
  Balance balance;
  std::map<std::uint32_t, Lean> leans;
  const std::vector<Foot> feet = feet_of(scene, ground, pieces);
  for (auto first = feet.begin(), end = first; first != feet.end(); first = end) {
    end = std::find_if(first, feet.end(), [&](const Foot& foot) { return foot.piece != first->piece; });
    if (is_plainly_stable(scene, loads, pieces, first->part)) {
      ++balance.weighed;
      continue;
    }
    const std::vector<statics::Point> footing = footing_of(scene, loads, work, ground, {first, end});
    if (footing.empty()) continue;
    ++balance.weighed;
    const statics::Point centre = bodies[first->piece].centre;
    if (!statics::is_in_hull(footing, centre, edge_slack))
      leans[first->piece] = {centre - statics::nearest_on_hull(footing, centre)};
  }

  for (std::uint32_t part = 0; part < scene.size() && !leans.empty(); ++part) {
    const auto found = leans.find(pieces.find(part));
    if (found == leans.end() || !scene.is_judged(part)) continue;
    Lean& lean = found->second;
    if (const double out = dot(loads.body(part).centre, lean.way); out > lean.furthest) lean = {lean.way, out, part};
  }
  for (const auto& [piece, lean] : leans)
    balance.tipping.push_back({lean.outermost, std::sqrt(dot(lean.way, lean.way))});
  std::ranges::sort(balance.tipping, {}, &TippingPiece::outermost);
  return balance;
}

}  // namespace llang::inspect
