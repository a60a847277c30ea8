#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "masonry/masonry.hpp"
#include "masonry/sizes.hpp"

namespace llang::masonry {

// A cell's number in a Layout. A brick goes by the number of the cell at its least corner.
using CellId = std::uint32_t;
inline constexpr CellId no_cell = UINT32_MAX;

// The opposite of a side is `side ^ 1`.
enum Side : std::uint8_t { Left, Right, Front, Back, Below, Above };

// What a brick costs. A joint right above or below another costs extra, the more if it shows in the face of a wall:
// enough that a wall of 16 studs alternates 8 + 8 with 4 + 8 + 4.
inline constexpr int brick_cost = 1000;
inline constexpr int stacked_joint_cost = 20;
inline constexpr int visible_joint_cost = 560;

// The cells of a shape, each linked to its neighbours, and the brick that covers each for now.
class Layout {
 public:
  Layout(std::vector<Voxel> voxels, Material material);

  [[nodiscard]] CellId size() const { return static_cast<CellId>(cells_.size()); }
  [[nodiscard]] const Voxel& voxel(CellId cell) const { return cells_[cell].voxel; }
  [[nodiscard]] CellId next(CellId cell, int side) const { return cells_[cell].neighbours[side]; }
  [[nodiscard]] CellId brick_at(CellId cell) const { return cell == no_cell ? no_cell : cells_[cell].brick; }
  [[nodiscard]] Footprint footprint(CellId brick) const { return cells_[brick].footprint; }
  [[nodiscard]] ldraw::Colour colour_of(CellId brick) const { return colouring_cell(brick).voxel.colour; }
  [[nodiscard]] const Sizes::Size& size_of(CellId brick) const {
    return sizes_[colouring_cell(brick).sizes][footprint(brick)];
  }
  [[nodiscard]] bool has_rare_sizes() const { return std::ranges::any_of(sizes_, &Sizes::has_rare); }

  // The neighbour on that side, if their colours let one brick cover both.
  [[nodiscard]] CellId partner(CellId cell, int side) const;
  // What it costs for a brick to end at that side of the cell.
  [[nodiscard]] int joint_cost(CellId cell, int side) const;

  void lay(CellId corner, Footprint footprint);

  template <typename Visit>
  void for_each_cell(CellId corner, Footprint footprint, const Visit& visit) const {
    for (int z = 0; z < footprint.along_z; ++z, corner = next(corner, Back)) {
      // The cells of a row have consecutive numbers.
      for (CellId x = 0; x < footprint.along_x; ++x) visit(corner + x);
    }
  }

  template <typename Visit>
  void for_each_cell(CellId brick, const Visit& visit) const {
    for_each_cell(brick, footprint(brick), visit);
  }

  // Visits every size that has its corner here, covers only free cells and shows one colour, with its supply in that
  // colour. Those scarcer than `scarcest` are left out, if the colour can do without them.
  template <typename IsFree, typename Visit>
  void for_each_fit(CellId corner, Supply scarcest, const IsFree& is_free, const Visit& visit) const {
    for (std::uint8_t along_x = 1; along_x <= Sizes::longest; ++along_x) {
      const Cell* shown = nullptr;
      CellId row = corner;
      for (std::uint8_t along_z = 1; along_z <= sizes_.front().deepest(along_x); ++along_z, row = next(row, Back)) {
        if (!row_fits(row, along_x, is_free, shown)) {
          if (along_z == 1) return;
          break;
        }
        const Sizes& sizes = sizes_[(shown != nullptr ? *shown : cells_[corner]).sizes];
        const Footprint footprint{along_x, along_z};
        const Supply supply = sizes[footprint].supply;
        if (supply <= std::max(scarcest, sizes.last_resort())) visit(footprint, supply);
      }
    }
  }

 private:
  struct Cell {
    Voxel voxel;
    std::array<CellId, 6> neighbours{no_cell, no_cell, no_cell, no_cell, no_cell, no_cell};
    CellId brick = no_cell;
    Footprint footprint;  // if it is a brick's corner
    std::uint16_t sizes = 0;
    bool is_hidden = false;
  };

  // One of the brick's cells that can be seen, or else its corner.
  [[nodiscard]] const Cell& colouring_cell(CellId brick) const;

  template <typename IsFree>
  bool row_fits(CellId cell, int length, const IsFree& is_free, const Cell*& shown) const {
    for (; length > 0; --length, cell = next(cell, Right)) {
      if (cell == no_cell || !is_free(cell)) return false;
      if (cells_[cell].is_hidden) continue;
      if (shown != nullptr && shown->voxel.colour != voxel(cell).colour) return false;
      shown = &cells_[cell];
    }
    return true;
  }

  void find_sizes(Material material);
  void link(Side side, int x, int layer, int z);

  std::vector<Cell> cells_;   // by layer, then z, then x
  std::vector<Sizes> sizes_;  // for each colour
};

}  // namespace llang::masonry
