#include "masonry/masonry.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "masonry/patch.hpp"

// Bricks are first laid greedily. Then come rounds, each of which cuts every other layer into small patches and lays
// each patch anew (see PatchSearch), never making the model worse. The number of rounds is bounded, so time is linear.
// Rare sizes are let in only after those that are sold have had every chance to join the pieces.
//
// A patch must know which of the bricks above and below it are joined without it. Those layers stand still during the
// round, so this is a union-find over their bricks, to which every other patch adds its joins. To have "all but this
// one" for each patch in turn, the list is halved: with patches 1 to 4, add 3 and 4, add 2, improve 1, undo 2, add 1,
// improve 2, undo all, and then the same for the other half.
namespace llang::masonry {
namespace {

enum class Aim : std::uint8_t { SaveBricks, ReplaceScarce, JoinPieces, Wander };

// Large plates are too large for a patch, so they must lie across the joints below from the start. This many times the
// usual cost makes a layer of 16 x 16 plates start with an 8 x 8.
constexpr int weight_of_large_joints = 16;

class Mason {
 public:
  Mason(std::vector<Voxel> voxels, Material material, const std::function<void()>& poll)
      : layout_(std::move(voxels), material),
        material_(material),
        poll_(poll),
        joins_(layout_.size()),
        search_(layout_, random_) {}

  Masonry build() {
    lay_greedily();
    // A small shape can afford more rounds.
    const int rounds = static_cast<int>(std::clamp<CellId>(350'000 / (layout_.size() + 1), 2, 40));
    repeat(Aim::SaveBricks, 1, 1);
    repeat(Aim::ReplaceScarce, 10 + rounds, 4 + rounds / 4);
    join_pieces(rounds);
    if (layout_.has_rare_sizes()) {
      search_.allow_rare_sizes();
      join_pieces(rounds);
      repeat(Aim::ReplaceScarce, 10 + rounds, 4 + rounds / 4);
    }
    repeat(Aim::SaveBricks, rounds, 8);
    return result();
  }

 private:
  using Patch = std::vector<CellId>;

  void lay_greedily() {
    for (CellId begin = 0, end = 0; begin < layout_.size(); begin = end) {
      while (end < layout_.size() && layout_.voxel(end).layer == layout_.voxel(begin).layer) ++end;
      // Small plates along a ragged edge would leave no room for large ones.
      if (material_ == Material::LargePlates) {
        for (const int least_area : {64, 24}) lay_layer(begin, end, least_area);
      }
      lay_layer(begin, end, 1);
    }
  }

  void lay_layer(CellId begin, CellId end, int least_area) {
    const auto is_free = [this](CellId cell) { return layout_.brick_at(cell) == no_cell; };
    for (CellId corner = begin; corner < end; ++corner) {
      if (!is_free(corner)) continue;
      Footprint best;
      std::pair least(Supply::NoSuchSize, 0);
      layout_.for_each_fit(corner, Supply::Sold, is_free, [&](Footprint footprint, Supply supply) {
        const Voxel& start = layout_.voxel(corner);
        int joints = 0;
        layout_.for_each_cell(corner, footprint, [&](CellId cell) {
          if (layout_.voxel(cell).x - start.x + 1 == footprint.along_x) joints += layout_.joint_cost(cell, Right);
          if (layout_.voxel(cell).z - start.z + 1 == footprint.along_z) joints += layout_.joint_cost(cell, Back);
        });
        const int cost = brick_cost + joints * (footprint.is_common() ? 1 : weight_of_large_joints);
        // Other things being equal, each layer runs across the last.
        const bool runs_across = (footprint.along_x > footprint.along_z) == (parity(corner) == 0);
        const std::pair price(supply, 2 * (cost / footprint.area()) + (runs_across ? 0 : 1));
        if (price < least) best = footprint;
        least = std::min(least, price);
      });
      if (best.area() >= least_area) layout_.lay(corner, best);
    }
  }

  void join_pieces(int rounds) {
    repeat(Aim::JoinPieces, 10 + rounds, 3);
    repeat(Aim::Wander, 10 + 5 * rounds, 4 + rounds);
  }

  // Stops early when so many rounds in a row have gained nothing.
  void repeat(Aim aim, int rounds, int patience) {
    for (int idle = 0; rounds > 0 && idle < patience; --rounds) {
      gained_ = false;
      bool found_work = false;
      for (const int layers : {0, 1}) {
        choose_patches(aim, layers);
        if (patches_.empty()) continue;
        found_work = true;
        joins_.roll_back(0);
        for (CellId cell = 0; cell < layout_.size(); ++cell) {
          if (parity(cell) == layers && !is_in_patch_[cell] && is_brick(cell)) join_through(cell);
        }
        improve(patches_, aim);
      }
      if (!found_work) return;
      idle = gained_ ? 0 : idle + 1;
    }
  }

  void improve(std::span<const Patch> patches, Aim aim) {
    if (patches.size() == 1) {
      poll_();
      gained_ |= search_.improve(patches.front(), joins_, aim == Aim::Wander);
      return;
    }
    const auto first = patches.first(patches.size() / 2);
    const auto second = patches.subspan(first.size());
    for (const auto& [now, others] : {std::pair(first, second), std::pair(second, first)}) {
      const std::size_t unions = joins_.unions();
      for (const Patch& patch : others) {
        for (const CellId cell : patch) {
          if (is_brick(cell)) join_through(cell);
        }
      }
      improve(now, aim);
      joins_.roll_back(unions);
    }
  }

  // Joins all that lies on and under this brick, and gives one of those.
  CellId join_through(CellId brick) {
    CellId last = no_cell;
    for (const Side side : {Below, Above}) {
      layout_.for_each_cell(brick, [&](CellId cell) {
        const CellId other = layout_.brick_at(layout_.next(cell, side));
        if (other == no_cell || other == last) return;
        if (last != no_cell) joins_.unite(last, other);
        last = other;
      });
    }
    return last;
  }

  void find_pieces() {
    joins_.roll_back(0);
    for (CellId cell = 0; cell < layout_.size(); ++cell) {
      if (parity(cell) != 0 || !is_brick(cell)) continue;
      if (const CellId other = join_through(cell); other != no_cell) joins_.unite(cell, other);
    }
  }

  void choose_patches(Aim aim, int layers) {
    patches_.clear();
    is_in_patch_.assign(layout_.size(), false);
    std::vector<std::pair<CellId, CellId>> seeds;
    const bool is_joining = aim == Aim::JoinPieces || aim == Aim::Wander;
    if (is_joining) find_pieces();
    for (CellId cell = 0; cell < layout_.size(); ++cell) {
      if (parity(cell) != layers) continue;
      if (!is_joining) {
        if (is_brick(cell) && (aim == Aim::SaveBricks || layout_.size_of(cell).supply != Supply::Sold))
          seeds.emplace_back(cell, cell);
        continue;
      }
      for (const Side side : {Right, Back}) {
        const CellId other = layout_.partner(cell, side);
        if (other != no_cell && are_worth_joining(layout_.brick_at(cell), layout_.brick_at(other)))
          seeds.emplace_back(layout_.brick_at(cell), layout_.brick_at(other));
      }
    }
    // Shuffled only nearby, which keeps the work within the processor's cache.
    for (std::size_t index = 0; index < seeds.size(); ++index) {
      std::swap(seeds[index], seeds[index + random_() % std::min<std::size_t>(seeds.size() - index, 64)]);
      const auto [one, other] = seeds[index];
      if (!is_in_patch_[one] && !is_in_patch_[other]) grow_patch(one, other);
    }
  }

  [[nodiscard]] bool are_worth_joining(CellId one, CellId other) const {
    return one != other && joins_.find(one) != joins_.find(other) && (is_held(one) || is_held(other));
  }

  [[nodiscard]] bool is_held(CellId brick) const {
    bool held = false;
    layout_.for_each_cell(brick, [&](CellId cell) {
      held |= layout_.next(cell, Below) != no_cell || layout_.next(cell, Above) != no_cell;
    });
    return held;
  }

  void grow_patch(CellId one, CellId other) {
    Patch patch;
    std::vector<CellId> neighbours;
    const auto add = [&](CellId brick) {
      if (is_in_patch_[brick] || patch.size() + layout_.footprint(brick).area() > PatchSearch::most_cells) return false;
      is_in_patch_[brick] = true;
      layout_.for_each_cell(brick, [&](CellId cell) {
        patch.push_back(cell);
        for (const Side side : {Left, Right, Front, Back}) {
          const CellId next = layout_.brick_at(layout_.partner(cell, side));
          if (next != no_cell && !is_in_patch_[next]) neighbours.push_back(next);
        }
      });
      return true;
    };
    if (is_held(one)) std::swap(one, other);
    add(one);
    add(other);
    for (auto more = (one == other ? 2 : 0) + random_() % 6; more > 0 && !neighbours.empty(); neighbours.pop_back()) {
      std::swap(neighbours[random_() % neighbours.size()], neighbours.back());
      const std::size_t last = neighbours.size() - 1;
      if (add(neighbours[last])) --more;
      std::swap(neighbours[last], neighbours.back());
    }
    if (!patch.empty()) patches_.push_back(std::move(patch));
  }

  Masonry result() {
    find_pieces();
    Masonry masonry;
    std::vector<CellId> piece_of(layout_.size(), no_cell);
    for (CellId cell = 0; cell < layout_.size(); ++cell) {
      if (!is_brick(cell)) continue;
      Voxel corner = layout_.voxel(cell);
      corner.colour = layout_.colour_of(cell);
      const auto [along_x, along_z] = layout_.footprint(cell);
      const Sizes::Size& size = layout_.size_of(cell);
      masonry.bricks.push_back({corner, along_x, along_z, size.number, size.supply});
      CellId& piece = piece_of[joins_.find(cell)];
      if (piece == no_cell) {
        piece = static_cast<CellId>(masonry.pieces.size());
        masonry.pieces.push_back({corner});
      }
      ++masonry.pieces[piece].bricks;
    }
    std::ranges::stable_sort(masonry.pieces, std::greater(), &Piece::bricks);
    return masonry;
  }

  [[nodiscard]] bool is_brick(CellId cell) const { return layout_.brick_at(cell) == cell; }
  [[nodiscard]] int parity(CellId cell) const { return (layout_.voxel(cell).layer ^ layout_.voxel(0).layer) & 1; }

  Layout layout_;
  Material material_;
  const std::function<void()>& poll_;
  std::minstd_rand random_;  // the standard fixes its numbers, so every system lays the same bricks
  DisjointSets joins_;
  PatchSearch search_;
  std::vector<Patch> patches_;
  std::vector<bool> is_in_patch_;  // for each brick
  bool gained_ = false;
};

// The cells in sizes that were not made, the pieces, and the cells in rare sizes.
using Faults = std::array<std::size_t, 3>;

Faults faults_of(const Masonry& masonry) {
  Faults faults{0, masonry.pieces.size(), 0};
  for (const LaidBrick& brick : masonry.bricks) {
    if (brick.supply != Supply::Sold)
      faults[brick.supply == Supply::Rare ? 2 : 0] += static_cast<std::size_t>(brick.along_x) * brick.along_z;
  }
  return faults;
}

}  // namespace

Masonry lay_bricks(const std::vector<Voxel>& voxels, Material material, const std::function<void()>& poll) {
  Masonry masonry = Mason(voxels, material, poll).build();
  if (material != Material::LargePlates || faults_of(masonry) <= Faults{0, 1, 0}) return masonry;
  // The search cannot move a large plate that is in the way.
  Masonry of_common_sizes = Mason(voxels, Material::Plates, poll).build();
  return faults_of(of_common_sizes) < faults_of(masonry) ? of_common_sizes : masonry;
}

}  // namespace llang::masonry
