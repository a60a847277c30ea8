#include "inspect/joints/pairs.hpp"

#include <boost/container_hash/hash.hpp>
#include <cmath>

#include "geometry/holding.hpp"

namespace llang::inspect {
namespace {

// Finding a pair's answers takes as long as this many steps of a search.
constexpr std::uint64_t steps_for_a_pair = 20;
// Less than this comes of the library's polygons, and of hinges that were posed by eye.
constexpr double least_sunken_area = 40;

// The placement that is judged is the rounded one, so that an answer does not depend on which pair first asked for it.
std::int32_t round_to(double& number, double per_unit) {
  const double steps = std::round(number * per_unit);
  number = steps / per_unit;
  return static_cast<std::int32_t>(steps);
}

}  // namespace

std::size_t Pairs::KeyHash::operator()(const Key& key) const { return boost::hash_range(key.begin(), key.end()); }

std::optional<Pairs::Pair> Pairs::pair_of(std::uint32_t one, std::uint32_t other) {
  constexpr std::size_t most_known = 1'000'000;
  effort_->spend(steps_for_a_pair);
  const bool is_swapped = scene_->shape(one)->number > scene_->shape(other)->number;
  if (is_swapped) std::swap(one, other);
  Pair pair{scene_->shape(one), scene_->shape(other), is_swapped,
            geometry::inverse(scene_->placement(one)) * scene_->placement(other)};
  if (!pair.second->mesh->box.placed(pair.second_here).grown(geometry::touching_gap).meets(pair.first->mesh->box))
    return std::nullopt;
  Key key{static_cast<std::int32_t>(pair.first->number), static_cast<std::int32_t>(pair.second->number)};
  std::size_t next = 2;
  for (double& axis : pair.second_here.position) key[next++] = round_to(axis, 20);
  for (double& entry : pair.second_here.rotation) key[next++] = round_to(entry, 5000);
  if (known_.size() == most_known) known_.clear();
  pair.answers = &known_[key];
  return pair;
}

Pairs::Meeting Pairs::meeting_of(const Pair& pair) {
  const geometry::Solid& first = pair.first->solid();
  const geometry::Solid& second = pair.second->solid();
  const ldraw::Placement first_there = geometry::inverse(pair.second_here);
  double sunk = 0;
  // Parts that only lie side by side need no skins.
  if (second.mesh().box.placed(pair.second_here).grown(-geometry::touching_gap).meets(first.mesh().box)) {
    sunk = pair.first->skin(*effort_).area_sunk(*effort_, second, pair.second_here, least_sunken_area);
    if (sunk < least_sunken_area)
      sunk += pair.second->skin(*effort_).area_sunk(*effort_, first, first_there, least_sunken_area - sunk);
  }
  if (sunk >= least_sunken_area) return {.overlaps = true};
  return {.is_on_studs_of_other = !geometry::studs_held(*effort_, second, first, first_there).empty(),
          .has_other_on_studs = !geometry::studs_held(*effort_, first, second, pair.second_here).empty()};
}

Pairs::Meeting Pairs::meeting(std::uint32_t one, std::uint32_t other) {
  const std::optional<Pair> pair = pair_of(one, other);
  if (!pair) return {};
  if (!pair->answers->meeting) pair->answers->meeting = meeting_of(*pair);
  Meeting meeting = *pair->answers->meeting;
  if (pair->is_swapped) std::swap(meeting.is_on_studs_of_other, meeting.has_other_on_studs);
  return meeting;
}

bool Pairs::pinch(std::uint32_t one, std::uint32_t other) {
  const std::optional<Pair> pair = pair_of(one, other);
  if (pair && !pair->answers->pinch)
    pair->answers->pinch = geometry::pinch(*effort_, pair->first->solid(), pair->second->solid(), pair->second_here);
  return pair && *pair->answers->pinch;
}

bool Pairs::touch_scaled(std::uint32_t part, std::uint32_t scaled) {
  constexpr double flattened = 1e-6;
  const ldraw::Placement scaled_here = geometry::inverse(scene_->placement(part)) * scene_->placement(scaled);
  return std::abs(geometry::determinant(scaled_here.rotation)) < flattened ||
         geometry::touch(*effort_, scene_->shape(part)->solid(), scene_->shape(scaled)->solid(), scaled_here);
}

Touch Pairs::touch(std::uint32_t one, std::uint32_t other) {
  if (effort_->is_exhausted() || scene_->shape(one) == nullptr || scene_->shape(other) == nullptr)
    return Touch::Surfaces;
  const auto is_scaled = [this](std::uint32_t part) {
    return !scene_->is_judged(part) && !geometry::is_rigid(scene_->placement(part).rotation);
  };
  if (is_scaled(one)) std::swap(one, other);
  try {
    if (is_scaled(other)) return is_scaled(one) || touch_scaled(one, other) ? Touch::Surfaces : Touch::None;
    const std::optional<Pair> pair = pair_of(one, other);
    if (!pair) return Touch::None;
    const geometry::Solid& first = pair->first->solid();
    const geometry::Solid& second = pair->second->solid();
    std::optional<bool>& touches = pair->answers->touch;
    if (!touches) touches = geometry::touch(*effort_, first, second, pair->second_here);
    if (!*touches) return Touch::None;
    if (!scene_->is_judged(one) || !scene_->is_judged(other)) return Touch::Surfaces;
    std::optional<bool>& cuts_in = pair->answers->cuts_in;
    if (!cuts_in) {
      cuts_in = geometry::is_cut_into(*effort_, first, second, pair->second_here) ||
                geometry::is_cut_into(*effort_, second, first, geometry::inverse(pair->second_here));
    }
    return *cuts_in ? Touch::CutsIn : Touch::Surfaces;
  } catch (const geometry::Effort::Exhausted&) {
    return Touch::Surfaces;
  }
}

std::vector<geometry::Stud> Pairs::studs_held(std::uint32_t with_studs, std::uint32_t on_them) {
  return geometry::studs_held(*effort_, scene_->shape(with_studs)->solid(), scene_->shape(on_them)->solid(),
                              geometry::inverse(scene_->placement(with_studs)) * scene_->placement(on_them));
}

}  // namespace llang::inspect
