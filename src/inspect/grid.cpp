#include "inspect/grid.hpp"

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
  for (double& entry : turn) {
    if (std::abs(entry - std::round(entry)) > slack_in_turn) return std::nullopt;
    entry = std::round(entry);
  }
  ldraw::Matrix sizes{};
  std::ranges::transform(turn, sizes.begin(), [](double entry) { return std::abs(entry); });
  constexpr ldraw::Matrix across{0, 0, 1, 0, 1, 0, 1, 0, 0};
  return turn[4] == 1 && (sizes == ldraw::upright || sizes == across) ? std::optional(turn) : std::nullopt;
}

// Its least corner at the bottom, with y counted upwards.
std::optional<ldraw::Vector> corner_of(const ShapeAt& part) {
  const auto turn = part.shape == nullptr ? std::nullopt : square_turn(part.placement->rotation);
  if (!turn) return std::nullopt;
  const geometry::Box box = parts::room_of(*part.shape).placed({part.placement->position, *turn});
  return ldraw::Vector{box.least[0], -box.most[1], box.least[2]};
}

// A corner of the first part on the most popular grid.
ldraw::Vector find_origin(std::span<const ShapeAt> parts) {
  std::map<ldraw::Vector, std::pair<std::size_t, ldraw::Vector>> grids;
  ldraw::Vector origin{};
  std::size_t most = 0;
  for (const ShapeAt& part : parts) {
    const std::optional<ldraw::Vector> corner = corner_of(part);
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

std::optional<GridPart> on_grid(const ShapeAt& part, const ldraw::Vector& origin) {
  const std::optional<ldraw::Vector> corner = corner_of(part);
  if (!corner) return std::nullopt;
  std::array<std::int64_t, 3> steps{};
  for (std::size_t axis = 0; axis < steps.size(); ++axis) {
    const double distance = (*corner)[axis] - origin[axis];
    steps[axis] = std::llround(distance / grid_steps[axis]);
    if (std::abs(distance - static_cast<double>(steps[axis]) * grid_steps[axis]) > slack_in_place) return std::nullopt;
  }
  const ldraw::Matrix& turn = part.placement->rotation;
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

}  // namespace

const parts::Column& GridPart::column(std::int64_t at_x, std::int64_t at_z) const {
  const auto from_x = static_cast<int>(is_x_reversed ? x + along_x() - 1 - at_x : at_x - x);
  const auto from_z = static_cast<int>(is_z_reversed ? z + along_z() - 1 - at_z : at_z - z);
  return is_across ? shape->column(from_z, from_x) : shape->column(from_x, from_z);
}

std::vector<std::optional<GridPart>> place_on_grid(std::span<const ShapeAt> parts) {
  const ldraw::Vector origin = find_origin(parts);
  std::vector<std::optional<GridPart>> places;
  places.reserve(parts.size());
  for (const ShapeAt& part : parts) places.push_back(on_grid(part, origin));
  return places;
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
