#include "instructions/steps/cameras.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "draw/render.hpp"

namespace llang::instructions {
namespace {

// A 1 x 1 brick amid others shows only its top, which is a quarter of it.
constexpr double enough_seen = 0.12;
constexpr double a_sliver = 0.22;
constexpr double well_seen = 0.5;

// From 0 to 1 for each unit that is seen well, and far less for one that is not seen.
double merit_of(const Cameras::Sight& sight) {
  double merit = sight.shows(0) ? 0 : -1000;
  for (std::size_t unit = 0; unit < sight.shares.size(); ++unit)
    merit += std::min(sight.shares[unit] / well_seen, 1.0) - (!sight.shows(unit)              ? 10
                                                              : sight.shares[unit] < a_sliver ? 1
                                                                                              : 0);
  return merit / static_cast<double>(sight.shares.size());
}

}  // namespace

std::vector<draw::Part> cut_open(std::span<const draw::Part> parts, std::size_t old, const Camera& camera) {
  // The cut is upright, so that what a part stands on or hangs from stays.
  const ldraw::Matrix turn = draw::turn_for({std::abs(camera.latitude) > 60 ? camera.latitude : 0, camera.longitude});
  const auto depth_of = [&](const draw::Part& part) {
    return geometry::turned(turn, geometry::placed(part.placement, part.shape->box.middle()))[2];
  };
  double cut = geometry::Box::endless;
  for (const draw::Part& part : parts.subspan(old)) cut = std::min(cut, depth_of(part) - parts::stud_width / 2.0);
  std::vector<draw::Part> kept;
  std::ranges::copy_if(parts.first(old), std::back_inserter(kept),
                       [&](const draw::Part& part) { return depth_of(part) >= cut; });
  std::ranges::copy(parts.subspan(old), std::back_inserter(kept));
  return kept;
}

bool Cameras::Sight::shows(std::size_t unit) const { return shares[unit] >= enough_seen; }

bool Cameras::Sight::shows_all() const { return std::ranges::min(shares) >= enough_seen; }

Cameras::Cameras(const Assembly& assembly, const Camera& usual) : assembly_(&assembly), all_{usual}, above_(usual) {
  const double slant = std::clamp(std::abs(usual.latitude), 25.0, 45.0);
  constexpr double steep = 65;
  // From below, the model's own foot is in the way, so the camera stays nearly level.
  constexpr double low = -18;
  for (const double latitude : {slant, low}) {
    for (const double turn : {0, 90, 270, 180}) all_.push_back({latitude, usual.longitude + turn});
  }
  for (const double latitude : {steep, -steep}) all_.push_back({latitude, usual.longitude});
  below_ = {low, usual.longitude};
}

Cameras::Sight Cameras::from(const Camera& camera, std::vector<draw::Part>& built, const Indices& units,
                             bool is_cut_open) const {
  constexpr double most_pixels = 320;
  constexpr double fine_enough = 0.75;  // pixels to an LDraw unit
  const std::size_t old = built.size();
  for (const std::uint32_t unit : units)
    std::ranges::copy(assembly_->parts_of(assembly_->units[unit]), std::back_inserter(built));
  const geometry::Box extent = draw::extent_of(std::span(built).subspan(old), camera);
  const double scale = std::min(fine_enough, most_pixels / std::max({extent.extent(0), extent.extent(1), 1.0}));
  const auto pixels = [&](std::size_t axis) { return static_cast<int>(extent.extent(axis) * scale) + 4; };
  const std::vector<draw::Part> cut = is_cut_open ? cut_open(built, old, camera) : std::vector<draw::Part>();
  const std::span<const draw::Part> shown = is_cut_open ? cut : built;
  const std::vector<double> shares = draw::shares_seen(shown, shown.size() - (built.size() - old),
                                                       {camera, extent.middle(), scale, pixels(0), pixels(1)});
  built.resize(old);

  Sight sight{camera, is_cut_open};
  auto next = shares.begin();
  for (const std::uint32_t unit : units) {
    const auto count = static_cast<std::ptrdiff_t>(assembly_->parts_of(assembly_->units[unit]).size());
    // A submodel hides most of its own parts.
    sight.shares.push_back(std::accumulate(next, next + count, 0.0) / std::sqrt(static_cast<double>(count)));
    next += count;
  }
  return sight;
}

Cameras::Sight Cameras::best(std::vector<draw::Part>& built, const Indices& units, bool prefers_below) const {
  Sight whole = best_of_all(built, units, prefers_below, false);
  // The other units may be what hides the first.
  if (whole.shows(0) || (units.size() > 1 && best_of_all(built, {units[0]}, prefers_below, false).shows(0)))
    return whole;
  return best_of_all(built, units, prefers_below, true);
}

Indices Cameras::hidden_from_below(std::vector<draw::Part>& built, Indices units) const {
  for (const Camera& camera : all_) {
    if (units.empty() || camera.latitude >= 0) continue;
    const Sight sight = from(camera, built, units);
    Indices hidden;
    for (std::size_t unit = 0; unit < units.size(); ++unit) {
      if (!sight.shows(unit)) hidden.push_back(units[unit]);
    }
    units = std::move(hidden);
  }
  return units;
}

Cameras::Sight Cameras::best_of_all(std::vector<draw::Part>& built, const Indices& units, bool prefers_below,
                                    bool is_cut_open) const {
  constexpr double cost_of_turning = 0.3;
  const Camera present = prefers_below ? below_ : above_;
  Sight best = from(present, built, units, is_cut_open);
  double best_merit = merit_of(best) + cost_of_turning;
  for (const Camera& camera : all_) {
    // The first side is the one that the builder knows best, and few like to hold a model upside down.
    const double liking = (camera == all_.front() ? cost_of_turning + 0.05 : 0) -
                          ((camera.latitude < 0) == prefers_below ? 0 : cost_of_turning);
    if (camera == present || best_merit >= 1 + liking) continue;
    Sight sight = from(camera, built, units, is_cut_open);
    if (merit_of(sight) + liking <= best_merit) continue;
    best_merit = merit_of(sight) + liking;
    best = std::move(sight);
  }
  return best;
}

}  // namespace llang::instructions
