#include "inspect/scene/grid.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "parts/room.hpp"

namespace llang::inspect {
namespace {

constexpr ldraw::Vector grid_steps{parts::stud_width, parts::plate_height, parts::stud_width};
// Editors round, and submodels multiply what they lose.
constexpr double slack_in_turn = 0.002;
constexpr double slack_in_place = 0.3;

// The turn in whole numbers, if it keeps the studs up and the sides along the axes.
std::optional<ldraw::Matrix> square_turn(ldraw::Matrix turn) {
  if (turn == ldraw::upright) return turn;
  for (double& entry : turn) {
    const double whole = entry > 0.5 ? 1 : entry < -0.5 ? -1 : 0;
    if (std::abs(entry - whole) > slack_in_turn) return std::nullopt;
    entry = whole;
  }
  ldraw::Matrix sizes{};
  std::ranges::transform(turn, sizes.begin(), [](double entry) { return std::abs(entry); });
  constexpr ldraw::Matrix across{0, 0, 1, 0, 1, 0, 1, 0, 0};
  return turn[4] == 1 && (sizes == ldraw::upright || sizes == across) ? std::optional(turn) : std::nullopt;
}

// The same for all turns that differ only by quarters about the part's own upright, or by a mirror.
std::array<std::int64_t, 6> key_of_turn(const ldraw::Matrix& turn) {
  const auto rounded = [&](std::size_t axis, double sign) {
    const ldraw::Vector way = geometry::column(turn, axis);
    const auto steps = [&](double entry) { return std::llround(sign * entry / (2 * slack_in_turn)); };
    return std::array<std::int64_t, 3>{steps(way[0]), steps(way[1]), steps(way[2])};
  };
  const auto upright = rounded(1, 1);
  const auto side = std::max({rounded(0, 1), rounded(0, -1), rounded(2, 1), rounded(2, -1)});
  return {upright[0], upright[1], upright[2], side[0], side[1], side[2]};
}

// Nothing if no turn is more common than the model's own. Other parts have a say only if none is regular.
std::optional<ldraw::Matrix> commonest_turn(std::span<const ShapeAt> parts) {
  const bool has_regular = std::ranges::any_of(parts, [](const ShapeAt& part) { return part.shape != nullptr; });
  std::map<std::array<std::int64_t, 6>, std::pair<std::size_t, const ldraw::Matrix*>> turns;
  std::pair<std::size_t, const ldraw::Matrix*> commonest{0, nullptr};
  std::size_t square = 0;
  for (const ShapeAt& part : parts) {
    const ldraw::Matrix& turn = part.placement->rotation;
    if (has_regular && part.shape == nullptr) continue;
    if (square_turn(turn)) {
      ++square;
    } else if (geometry::is_rigid(turn, 4 * slack_in_turn)) {
      auto& votes = turns.try_emplace(key_of_turn(turn), 0, &turn).first->second;
      if (++votes.first > commonest.first) commonest = votes;
    }
  }
  return commonest.first > square ? std::optional(*commonest.second) : std::nullopt;
}

// Its least corner at the bottom, with y counted upwards.
std::optional<ldraw::Vector> corner_of(const parts::RegularPart* shape, const ldraw::Placement& placement) {
  const auto turn = shape == nullptr ? std::nullopt : square_turn(placement.rotation);
  if (!turn) return std::nullopt;
  const geometry::Box box = parts::room_of(*shape).placed({placement.position, *turn});
  return ldraw::Vector{box.least[0], -box.most[1], box.least[2]};
}

// A corner of the first part on the most popular grid.
ldraw::Vector find_origin(std::span<const ShapeAt> parts, const Grid& grid) {
  std::map<ldraw::Vector, std::pair<std::size_t, ldraw::Vector>> grids;
  ldraw::Vector origin{};
  std::size_t most = 0;
  for (const ShapeAt& part : parts) {
    const std::optional<ldraw::Vector> corner = corner_of(part.shape, grid.in_its_axes(*part.placement));
    if (!corner) continue;
    ldraw::Vector offset{};
    for (std::size_t axis = 0; axis < offset.size(); ++axis) {
      const double whole = std::round((*corner)[axis]);
      offset[axis] = whole - grid_steps[axis] * std::floor(whole / grid_steps[axis]);
    }
    auto& [count, first] = grids.try_emplace(offset, 0, *corner).first->second;
    if (++count > most) origin = first;
    most = std::max(most, count);
  }
  return origin;
}

}  // namespace

Grid find_grid(std::span<const ShapeAt> parts) {
  Grid grid;
  if (const std::optional<ldraw::Matrix> turn = commonest_turn(parts)) grid.untilt = geometry::inverse({{}, *turn});
  grid.origin = find_origin(parts, grid);
  return grid;
}

std::optional<GridPart> Grid::place(const ShapeAt& part) const {
  const ldraw::Placement placement = in_its_axes(*part.placement);
  const std::optional<ldraw::Vector> corner = corner_of(part.shape, placement);
  if (!corner) return std::nullopt;
  std::array<std::int64_t, 3> steps{};
  for (std::size_t axis = 0; axis < steps.size(); ++axis) {
    const double distance = (*corner)[axis] - origin[axis];
    steps[axis] = std::llround(distance / grid_steps[axis]);
    if (std::abs(distance - static_cast<double>(steps[axis]) * grid_steps[axis]) > slack_in_place) return std::nullopt;
  }
  const ldraw::Matrix& turn = placement.rotation;
  // Turns that change nothing are dropped, so that doubled parts are equal.
  const bool is_even = part.shape->columns.size() == 1;
  const bool is_square = is_even && part.shape->along_x == part.shape->along_z;
  return GridPart{part.shape,
                  steps[0],
                  steps[1],
                  steps[2],
                  !is_square && std::abs(turn[2]) > 0.5,
                  !is_even && turn[0] + turn[2] < 0,
                  !is_even && turn[6] + turn[8] < 0};
}

const parts::Column& GridPart::column(std::int64_t at_x, std::int64_t at_z) const {
  const auto from_x = static_cast<int>(is_x_reversed ? x + along_x() - 1 - at_x : at_x - x);
  const auto from_z = static_cast<int>(is_z_reversed ? z + along_z() - 1 - at_z : at_z - z);
  return is_across ? shape->column(from_z, from_x) : shape->column(from_x, from_z);
}

std::size_t BucketHash::operator()(const Bucket& bucket) const {
  std::uint64_t hash = 0;
  for (const std::int64_t axis : bucket) {
    hash = (hash + static_cast<std::uint64_t>(axis)) * 0x9E3779B97F4A7C15;
    hash ^= hash >> 32;
  }
  return static_cast<std::size_t>(hash);
}

}  // namespace llang::inspect
