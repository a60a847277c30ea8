#include "instructions/steps/building_order.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "draw/view.hpp"

namespace llang::instructions {
namespace {

// In LDraw units.
constexpr double same_level = 4;
constexpr double farthest_neighbour = 10 * parts::stud_width;

}  // namespace

BuildingOrder::BuildingOrder(const Assembly& assembly, const std::vector<inspect::Link>& links,
                             const ldraw::Vector& away)
    : away_(away), pieces_(assembly.units.size()) {
  // From straight ahead, the camera's axes are the model's.
  for (const Unit& unit : assembly.units)
    units_.push_back({draw::extent_of(assembly.parts_of(unit), {0, 0}),
                      assembly.parts[unit.first_part].placement.rotation[4] > 0.99});
  for (const auto& [first, second, kind] : links) {
    const auto side_of = [&, link = kind](std::uint32_t neighbour, std::uint32_t unit, bool has_the_studs) {
      const double rise = level(neighbour) - level(unit);
      if (link == inspect::Link::Kind::Touching) return rise < -same_level ? Side::RestsOn : Side::Touching;
      // Studs that point sideways or down leave no telling from which side a part goes on.
      if (link == inspect::Link::Kind::Held || (has_the_studs ? -rise : rise) <= same_level) return Side::Other;
      return has_the_studs ? Side::Below : Side::Above;
    };
    const Side of_first = side_of(first, second, true);
    const Side of_second = side_of(second, first, false);
    units_[first].neighbours.push_back({second, of_second, of_first});
    units_[second].neighbours.push_back({first, of_first, of_second});
  }
}

void BuildingOrder::admit(const Indices& units) {
  for (const std::uint32_t unit : units) {
    units_[unit].is_admitted = true;
    ground_ = std::min(ground_, level(unit));
    for (const Neighbour& neighbour : units_[unit].neighbours) {
      if (neighbour.side <= Side::Other && units_[neighbour.unit].is_admitted) pieces_.unite(unit, neighbour.unit);
    }
  }
  pool_.insert(pool_.end(), units.begin(), units.end());
  is_started_.clear();
}

void BuildingOrder::survey_pieces() {
  if (!is_started_.empty()) return;
  is_started_.resize(units_.size());
  is_held_later_.assign(units_.size(), false);
  stands_upright_.assign(units_.size(), false);
  for (std::uint32_t unit = 0; unit < units_.size(); ++unit) {
    const bool stands = units_[unit].is_admitted && is_on_ground(unit);
    if (units_[unit].is_placed || stands) is_started_[pieces_.find(unit)] = true;
    if (units_[unit].is_upright && stands) stands_upright_[pieces_.find(unit)] = true;
  }
  for (const std::uint32_t unit : pool_) {
    for (const Neighbour& neighbour : units_[unit].neighbours) {
      if (neighbour.side <= Side::Other && !units_[neighbour.unit].is_admitted)
        is_held_later_[pieces_.find(unit)] = true;
    }
  }
}

Indices BuildingOrder::hanging_from(std::uint32_t unit) const {
  Indices hanging;
  for (const auto& [other, side, opposite] : units_[unit].neighbours) {
    const bool is_waiting = side == Side::Below && units_[other].is_admitted && !units_[other].is_placed;
    if (is_waiting && hangs(other) && readiness(other) == Readiness::Ready) hanging.push_back(other);
  }
  return hanging;
}

Indices BuildingOrder::place_if_held(const Indices& units) {
  survey_pieces();
  Indices placed;
  for (bool has_placed = true; std::exchange(has_placed, false);) {
    for (const std::uint32_t unit : units) {
      const std::uint32_t piece = pieces_.find(unit);
      const bool is_never_held = !is_started_[piece] && !is_held_later_[piece];
      if (units_[unit].is_placed || (readiness(unit) != Readiness::Ready && !is_never_held)) continue;
      place(unit);
      placed.push_back(unit);
      has_placed = true;
    }
  }
  return placed;
}

void BuildingOrder::place(std::uint32_t unit) {
  last_level_ = level(unit);
  last_hangs_ = hangs(unit);
  units_[unit].is_placed = true;
  if (!is_started_.empty()) is_started_[pieces_.find(unit)] = true;
  for (const Neighbour& neighbour : units_[unit].neighbours)
    units_[neighbour.unit].has_placed[static_cast<std::size_t>(neighbour.opposite)] = true;
}

bool BuildingOrder::is_on_ground(std::uint32_t unit) const { return level(unit) < ground_ + parts::plate_height - 0.5; }

bool BuildingOrder::hangs(std::uint32_t unit) const {
  const auto [above, below, other, rests, touching] = units_[unit].has_placed;
  return above && !below && !is_on_ground(unit);
}

BuildingOrder::Readiness BuildingOrder::readiness(std::uint32_t unit) const {
  const auto [above, below, other, rests, touching] = units_[unit].has_placed;
  const std::uint32_t piece = pieces_.find(unit);
  // An oar that reaches the ground waits for the hand that holds it.
  const bool stands = is_on_ground(unit) && (units_[unit].is_upright || !stands_upright_[piece]);
  // A figure that only stands in a room must go in before the roof does.
  if (!above && !below && !other && !(rests && !is_started_[piece]) && !stands) {
    if (!is_started_[piece] && is_held_later_[piece]) return Readiness::Waits;
    return rests || touching ? Readiness::Touches : Readiness::InTheAir;
  }
  const auto is_shut_in = [this](const Neighbour& neighbour) {
    const State& state = units_[neighbour.unit];
    return neighbour.side <= Side::Below && state.is_admitted && !state.is_placed &&
           state.has_placed[static_cast<std::size_t>(neighbour.side)];
  };
  return std::ranges::any_of(units_[unit].neighbours, is_shut_in) ? Readiness::ShutsIn : Readiness::Ready;
}

double BuildingOrder::gap(std::uint32_t one, std::uint32_t other) const {
  const geometry::Box& a = units_[one].box;
  const geometry::Box& b = units_[other].box;
  ldraw::Vector apart{};
  for (std::size_t axis = 0; axis < 3; ++axis)
    apart[axis] = std::max({0.0, a.least[axis] - b.most[axis], b.least[axis] - a.most[axis]});
  return geometry::length(apart);
}

bool BuildingOrder::are_near(std::uint32_t one, std::uint32_t other) const {
  // Each step that hangs parts has the model turned over, so it takes in more.
  return gap(one, other) <= (hangs(one) ? 2 : 1) * farthest_neighbour;
}

std::uint32_t BuildingOrder::first_of(const Indices& ready) const {
  const auto rank = [this](std::uint32_t unit) {
    const bool goes_on = hangs(unit) == last_hangs_ && std::abs(level(unit) - last_level_) < same_level;
    // What hangs goes on from the top down.
    const double height = std::floor((hangs(unit) ? -level(unit) : level(unit)) / same_level + 0.3);
    return std::tuple(!goes_on, !hangs(unit), height, -geometry::dot(units_[unit].box.middle(), away_));
  };
  return std::ranges::min(ready, {}, rank);
}

std::optional<BuildingOrder::Group> BuildingOrder::next(std::size_t most_units) {
  survey_pieces();
  std::erase_if(pool_, [this](std::uint32_t unit) { return units_[unit].is_placed; });
  Readiness best = Readiness::InTheAir;
  Indices ready;
  for (const std::uint32_t unit : pool_) {
    const Readiness own = readiness(unit);
    if (own < best) ready.clear();
    best = std::min(best, own);
    if (own == best) ready.push_back(unit);
  }
  if (ready.empty()) return std::nullopt;
  const std::uint32_t first = first_of(ready);
  const auto is_apart = [&](std::uint32_t unit) {
    return unit == first || hangs(unit) != hangs(first) || std::abs(level(unit) - level(first)) >= same_level ||
           !are_near(unit, first);
  };
  std::erase_if(ready, is_apart);
  const auto distance = [&](std::uint32_t unit) {
    using geometry::operator-;
    return gap(unit, first) + geometry::length(units_[unit].box.middle() - units_[first].box.middle());
  };
  std::ranges::stable_sort(ready, {}, distance);
  Group group{{first}, hangs(first), best != Readiness::InTheAir};
  for (const std::uint32_t unit : ready) {
    if (group.units.size() == most_units) break;
    // Of a piece that nothing holds, one unit is enough to start with. It then holds the next.
    const auto is_same_piece = [&](std::uint32_t other) { return pieces_.find(other) == pieces_.find(unit); };
    const bool is_loose = best >= Readiness::Touches || !is_started_[pieces_.find(unit)];
    if (!is_loose || std::ranges::none_of(group.units, is_same_piece)) group.units.push_back(unit);
  }
  return group;
}

}  // namespace llang::instructions
