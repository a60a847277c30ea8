#include "masonry/patch.hpp"

#include <algorithm>
#include <bit>
#include <climits>
#include <cstdlib>

namespace llang::masonry {
namespace {

constexpr std::uint8_t outside_patch = UINT8_MAX;
constexpr int steps_to_save_bricks = 300;
constexpr int steps_to_join_pieces = 1500;
// What the search will pay, over the best so far, in the hope of a piece less.
constexpr int cost_of_hope = 5 * brick_cost;

}  // namespace

PatchSearch::PatchSearch(Layout& layout, std::minstd_rand& random)
    : layout_(&layout), random_(&random), bit_of_(layout.size(), outside_patch) {}

bool PatchSearch::improve(std::span<const CellId> cells, const DisjointSets& rest, bool wander) {
  number_cells(cells, wander);
  if (!find_supports(rest)) return false;
  list_candidates();
  subtract_least_costs();
  order_candidates(wander);

  Score before;
  for (std::size_t bit = 0; bit < cells_.size(); ++bit) {
    for (const Candidate& candidate : candidates_[bit]) {
      const Footprint laid = layout_->footprint(candidate.corner);
      if (layout_->brick_at(candidate.corner) != candidate.corner || laid.along_x != candidate.footprint.along_x ||
          laid.along_z != candidate.footprint.along_z)
        continue;
      chosen_.push_back(&candidate);
      before.cost += candidate.cost;
      before.to_avoid += candidate.to_avoid;
      before.rare_cells += candidate.rare_cells;
      if (candidate.supports == 0) before.loose_cells += laid.area();
    }
  }
  before.pieces = count_pieces();
  chosen_.clear();
  best_.clear();
  best_score_ = before;
  if (wander) best_score_.cost += cost_of_hope;
  steps_left_ =
      before.pieces > 1 || before.to_avoid + before.rare_cells > 0 ? steps_to_join_pieces : steps_to_save_bricks;
  search(~Mask{0} >> (most_cells - cells_.size()), {});
  for (const Candidate* const brick : best_) layout_->lay(brick->corner, brick->footprint);
  if (wander) best_score_.cost = before.cost;
  return best_score_ < before;
}

// The search covers the cells in the order of their bits, and has most choice about the last. So it starts from another
// corner each time, or now and then from the first cell, which is that of a loose brick.
void PatchSearch::number_cells(std::span<const CellId> cells, bool from_first) {
  for (const CellId cell : cells_) bit_of_[cell] = outside_patch;
  cells_.assign(cells.begin(), cells.end());
  const auto way = (*random_)() >> 8;
  std::ranges::sort(cells_, {}, [&](CellId cell) {
    const std::int32_t x = (way & 1) != 0 ? layout_->voxel(cell).x : ~layout_->voxel(cell).x;
    const std::int32_t z = (way & 2) != 0 ? layout_->voxel(cell).z : ~layout_->voxel(cell).z;
    return (way & 4) != 0 ? std::pair(x, z) : std::pair(z, x);
  });
  if (from_first && (way & 8) != 0) {
    const Voxel& first = layout_->voxel(cells.front());
    std::ranges::stable_sort(cells_, {}, [&](CellId cell) {
      return std::abs(layout_->voxel(cell).x - first.x) + std::abs(layout_->voxel(cell).z - first.z);
    });
  }
  for (std::size_t bit = 0; bit < cells_.size(); ++bit) bit_of_[cells_[bit]] = static_cast<std::uint8_t>(bit);
}

// False if there are more of them than a mask has bits.
bool PatchSearch::find_supports(const DisjointSets& rest) {
  std::array<CellId, most_cells> roots{};
  std::size_t count = 0;
  for (std::size_t bit = 0; bit < cells_.size(); ++bit) {
    supports_[bit] = 0;
    for (const Side side : {Below, Above}) {
      const CellId brick = layout_->brick_at(layout_->next(cells_[bit], side));
      if (brick == no_cell) continue;
      const CellId root = rest.find(brick);
      std::size_t support = 0;
      while (support < count && roots[support] != root) ++support;
      if (support == roots.size()) return false;
      if (support == count) roots[count++] = root;
      supports_[bit] |= Mask{1} << support;
    }
  }
  has_supports_ = count > 0;
  return true;
}

void PatchSearch::list_candidates() {
  // The joints at the edge of the patch stay whatever is chosen. The bricks at one within it pay half each.
  std::array<std::array<int, 4>, most_cells> joints{};
  const auto is_free = [this](CellId cell) { return bit_of_[cell] != outside_patch; };
  for (std::size_t bit = 0; bit < cells_.size(); ++bit) {
    candidates_[bit].clear();
    for (const Side side : {Right, Back}) {
      const CellId other = layout_->partner(cells_[bit], side);
      if (other != no_cell && is_free(other))
        joints[bit][side] = joints[bit_of_[other]][side ^ 1] = layout_->joint_cost(cells_[bit], side) / 2;
    }
  }
  for (const CellId corner : cells_) {
    layout_->for_each_fit(corner, scarcest_, is_free, [&](Footprint footprint, Supply supply) {
      Candidate candidate{.cost = brick_cost, .corner = corner, .footprint = footprint};
      int x = 0;
      int z = 0;
      layout_->for_each_cell(corner, footprint, [&](CellId cell) {
        const std::uint8_t bit = bit_of_[cell];
        candidate.cells |= Mask{1} << bit;
        candidate.supports |= supports_[bit];
        if (x == 0) candidate.cost += joints[bit][Left];
        if (z == 0) candidate.cost += joints[bit][Front];
        if (z + 1 == footprint.along_z) candidate.cost += joints[bit][Back];
        if (++x < footprint.along_x) return;
        candidate.cost += joints[bit][Right];
        x = 0;
        ++z;
      });
      weigh_supply(candidate, supply);
      candidates_[std::countr_zero(candidate.cells)].push_back(candidate);
    });
  }
}

void PatchSearch::weigh_supply(Candidate& candidate, Supply supply) const {
  const int area = candidate.footprint.area();
  if (supply == Supply::NotMade) candidate.to_avoid = area * (most_cells + 1);
  if (supply != Supply::Rare) return;
  // A model of one layer falls apart whatever it is made of, unless it is one part.
  const bool can_join = candidate.supports != 0 || static_cast<CellId>(area) == layout_->size();
  (scarcest_ == Supply::Rare && can_join ? candidate.rare_cells : candidate.to_avoid) = area;
}

// Every covering pays for each cell at least the lowest price per cell of any brick on it. With that taken off all
// costs, what a partial covering has spent is pure waste, and the search can drop it much sooner.
void PatchSearch::subtract_least_costs() {
  std::array<int, most_cells> least{};
  least.fill(INT_MAX);
  const std::span<std::vector<Candidate>> lists(candidates_.data(), cells_.size());
  for (const auto& list : lists) {
    for (const Candidate& candidate : list) {
      const int price = candidate.cost / candidate.footprint.area();
      for (Mask rest = candidate.cells; rest != 0; rest &= rest - 1)
        least[std::countr_zero(rest)] = std::min(least[std::countr_zero(rest)], price);
    }
  }
  for (auto& list : lists) {
    for (Candidate& candidate : list) {
      for (Mask rest = candidate.cells; rest != 0; rest &= rest - 1) candidate.cost -= least[std::countr_zero(rest)];
    }
  }
}

void PatchSearch::order_candidates(bool wander) {
  for (auto& list : std::span(candidates_.data(), cells_.size())) {
    for (Candidate& candidate : list) {
      if (wander) candidate.cost = static_cast<int>((*random_)() % brick_cost);
      const int chance = static_cast<int>((*random_)() % (brick_cost / 4));
      candidate.rank = candidate.cost + chance - brick_cost * std::popcount(candidate.supports);
      if (candidate.rare_cells > 0) candidate.rank += brick_cost / 2;
      if (candidate.to_avoid > 0) candidate.rank += brick_cost * most_cells;
    }
    std::ranges::sort(list, {}, [](const Candidate& one) { return std::pair(one.rank, one.cells); });
  }
}

// Until all is covered, the only pieces counted are bricks with no support.
void PatchSearch::search(Mask uncovered, Score so_far) {
  if (uncovered == 0) {
    so_far.pieces = count_pieces();
    // An equal covering is taken too: it may open a way for a later patch.
    if (so_far <= best_score_) {
      best_score_ = so_far;
      best_ = chosen_;
    }
    return;
  }
  for (const Candidate& candidate : candidates_[std::countr_zero(uncovered)]) {
    if ((candidate.cells & ~uncovered) != 0) continue;
    const int loose = candidate.supports == 0 ? 1 : 0;
    const Score next{so_far.to_avoid + candidate.to_avoid, so_far.pieces + loose,
                     so_far.rare_cells + candidate.rare_cells, so_far.loose_cells + loose * candidate.footprint.area(),
                     so_far.cost + candidate.cost};
    Score at_best = next;
    if (has_supports_) ++at_best.pieces;
    if (at_best > best_score_ || next.cost > best_score_.cost + cost_of_hope) continue;
    if (--steps_left_ < 0) return;
    chosen_.push_back(&candidate);
    search(uncovered & ~candidate.cells, next);
    chosen_.pop_back();
  }
}

// Of the chosen bricks and their supports.
int PatchSearch::count_pieces() const {
  std::array<Mask, most_cells> pieces;
  int count = 0;
  for (const Candidate* const brick : chosen_) {
    Mask joined = brick->supports;
    for (int piece = count - 1; piece >= 0; --piece) {
      if ((pieces[piece] & brick->supports) == 0) continue;
      joined |= pieces[piece];
      pieces[piece] = pieces[--count];
    }
    pieces[count++] = joined;
  }
  return count;
}

}  // namespace llang::masonry
