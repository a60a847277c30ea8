#include "masonry/layout.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "parts/colours.hpp"

namespace llang::masonry {
namespace {

std::tuple<std::int64_t, std::int64_t, std::int64_t> order_of(const Voxel& voxel, int x = 0, int layer = 0, int z = 0) {
  return {std::int64_t{voxel.layer} + layer, std::int64_t{voxel.z} + z, std::int64_t{voxel.x} + x};
}

}  // namespace

Layout::Layout(std::vector<Voxel> voxels, Material material) {
  const auto place_of = [](const Voxel& voxel) { return order_of(voxel); };
  std::ranges::stable_sort(voxels, {}, place_of);
  cells_.reserve(voxels.size());
  std::vector<bool> is_opaque;
  for (const Voxel& voxel : voxels) {
    if (!cells_.empty() && order_of(cells_.back().voxel) == order_of(voxel)) continue;
    const bool as_before = !cells_.empty() && cells_.back().voxel.colour == voxel.colour;
    is_opaque.push_back(as_before ? bool{is_opaque.back()} : !parts::is_see_through(voxel.colour));
    cells_.push_back({voxel});
  }
  find_sizes(material);
  link(Right, 1, 0, 0);
  link(Back, 0, 0, 1);
  link(Above, 0, 1, 0);
  const auto covers = [&](CellId cell) { return cell != no_cell && is_opaque[cell]; };
  for (CellId cell = 0; cell < size(); ++cell)
    cells_[cell].is_hidden = covers(cell) && std::ranges::all_of(cells_[cell].neighbours, covers);
}

void Layout::find_sizes(Material material) {
  std::map<ldraw::Colour, std::uint16_t> known;
  for (CellId cell = 0; cell < size(); ++cell) {
    const ldraw::Colour colour = voxel(cell).colour;
    if (cell > 0 && voxel(cell - 1).colour == colour) {
      cells_[cell].sizes = cells_[cell - 1].sizes;
      continue;
    }
    // There may be millions of colours that LDraw has no code for, and nothing is made in any of them.
    const ldraw::Colour key = parts::find_colour(colour) != nullptr ? colour : ldraw::first_direct_colour;
    const auto [entry, is_new] = known.try_emplace(key, static_cast<std::uint16_t>(sizes_.size()));
    if (is_new) sizes_.emplace_back(material, key);
    cells_[cell].sizes = entry->second;
  }
}

// Sorted cells have sorted neighbours, so one pass finds them all.
void Layout::link(Side side, int x, int layer, int z) {
  CellId other = 0;
  for (CellId cell = 0; cell < size(); ++cell) {
    const auto wanted = order_of(voxel(cell), x, layer, z);
    while (other < size() && order_of(voxel(other)) < wanted) ++other;
    if (other == size() || order_of(voxel(other)) != wanted) continue;
    cells_[cell].neighbours[side] = other;
    cells_[other].neighbours[side ^ 1] = cell;
  }
}

const Layout::Cell& Layout::colouring_cell(CellId brick) const {
  CellId shown = brick;
  for_each_cell(brick, [&](CellId cell) {
    if (!cells_[cell].is_hidden) shown = cell;
  });
  return cells_[shown];
}

CellId Layout::partner(CellId cell, int side) const {
  const CellId other = next(cell, side);
  if (other == no_cell) return no_cell;
  const bool may_share = cells_[cell].is_hidden || cells_[other].is_hidden || voxel(cell).colour == voxel(other).colour;
  return may_share ? other : no_cell;
}

int Layout::joint_cost(CellId cell, int side) const {
  const CellId other = next(cell, side);
  if (other == no_cell) return 0;
  int stacked = 0;
  for (const Side level : {Below, Above}) {
    const CellId one = brick_at(next(cell, level));
    const CellId two = brick_at(next(other, level));
    if (one != no_cell && two != no_cell && one != two) ++stacked;
  }
  if (stacked == 0) return 0;
  int cost = stacked_joint_cost;
  for (const int face : {side ^ 2, side ^ 3}) {
    if (next(cell, face) == no_cell && next(other, face) == no_cell) cost += visible_joint_cost;
  }
  return stacked * cost;
}

void Layout::lay(CellId corner, Footprint footprint) {
  cells_[corner].footprint = footprint;
  for_each_cell(corner, [&](CellId cell) { cells_[cell].brick = corner; });
}

}  // namespace llang::masonry
