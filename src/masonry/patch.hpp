#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <random>
#include <span>
#include <vector>

#include "base/disjoint_sets.hpp"
#include "masonry/layout.hpp"

namespace llang::masonry {

// Lays a patch anew: a few neighbouring bricks of one layer. It looks for the covering of their cells that has the best
// Score, by a depth-first search with a bound.
//
// Without the patch the model falls into pieces, here called supports. Say that A and B lie under a row of five cells,
// which is laid as 3 + 2, so that they stay apart:
//
//     1 1 1 2 2        becomes        1 1 1 1 2
//     A A A B B                       A A A B B
//
// Cells and supports are bits, so a brick is two masks, and two bricks are joined if they share a support.
class PatchSearch {
 public:
  static constexpr int most_cells = 64;

  PatchSearch(Layout& layout, std::minstd_rand& random);

  // `rest` joins the bricks of the layers above and below as the model does without the patch. To wander is to take
  // any covering with no more pieces, whatever it costs. Says whether the model got better.
  bool improve(std::span<const CellId> cells, const DisjointSets& rest, bool wander);

  // From now on, a rare size may be taken for a piece less.
  void allow_rare_sizes() { scarcest_ = Supply::Rare; }

 private:
  using Mask = std::uint64_t;

  struct Candidate {
    Mask cells = 0;
    Mask supports = 0;
    int cost = 0;
    int to_avoid = 0;  // as in Score
    int rare_cells = 0;
    int rank = 0;  // the lowest is tried first
    CellId corner = 0;
    Footprint footprint;
  };

  // The lower the better, and the first that differs decides.
  struct Score {
    int to_avoid = 0;  // for the cells in sizes that are not worth even a piece less
    int pieces = 0;
    int rare_cells = 0;
    int loose_cells = 0;  // in bricks that touch no other; such a brick often has to shrink before it can go
    int cost = 0;

    auto operator<=>(const Score&) const = default;  // NOLINT(modernize-use-nullptr): it takes the 0 for a pointer
  };

  void number_cells(std::span<const CellId> cells, bool from_first);
  bool find_supports(const DisjointSets& rest);
  void list_candidates();
  void weigh_supply(Candidate& candidate, Supply supply) const;
  void subtract_least_costs();
  void order_candidates(bool wander);
  void search(Mask uncovered, Score so_far);
  [[nodiscard]] int count_pieces() const;

  Layout* layout_;
  std::minstd_rand* random_;
  std::vector<std::uint8_t> bit_of_;  // for each cell of the layout
  std::vector<CellId> cells_;         // for each bit
  std::array<Mask, most_cells> supports_{};
  std::array<std::vector<Candidate>, most_cells> candidates_;  // by their lowest bit
  std::vector<const Candidate*> chosen_;
  std::vector<const Candidate*> best_;
  Score best_score_;
  Supply scarcest_ = Supply::Sold;
  bool has_supports_ = false;
  int steps_left_ = 0;
};

}  // namespace llang::masonry
