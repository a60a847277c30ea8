#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "bricks/masonry/masonry.hpp"

namespace llang::bricks {

// A cell's number in a Layout. A brick goes by the number of the cell at its least corner.
using CellId = std::uint32_t;
inline constexpr CellId no_cell = UINT32_MAX;

// The opposite of a side is `side ^ 1`.
enum Side : std::uint8_t { Left, Right, Front, Back, Below, Above };

struct Footprint {
  std::uint8_t along_x = 0;
  std::uint8_t along_z = 0;

  [[nodiscard]] int area() const { return along_x * along_z; }
};

// What a brick costs. A joint right above or below another costs extra, the more if it shows in the face of a wall:
// enough that a wall of 16 studs alternates 8 + 8 with 4 + 8 + 4.
inline constexpr int brick_cost = 1000;
inline constexpr int stacked_joint_cost = 20;
inline constexpr int visible_joint_cost = 560;

// The cells of a shape, each linked to its neighbours, and the brick that covers each for now.
class Layout {
 public:
  explicit Layout(std::vector<Voxel> voxels);

  [[nodiscard]] CellId size() const { return static_cast<CellId>(cells_.size()); }
  [[nodiscard]] const Voxel& voxel(CellId cell) const { return cells_[cell].voxel; }
  [[nodiscard]] CellId next(CellId cell, int side) const { return cells_[cell].neighbours[side]; }
  [[nodiscard]] CellId brick_at(CellId cell) const { return cell == no_cell ? no_cell : cells_[cell].brick; }
  [[nodiscard]] Footprint footprint(CellId brick) const { return cells_[brick].footprint; }
  // The colour of the brick's cells that can be seen, or else that of its corner.
  [[nodiscard]] ldraw::Colour colour_of(CellId brick) const;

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

  // Visits every common size that has its corner here, covers only free cells, and shows one colour.
  template <typename IsFree, typename Visit>
  void for_each_fit(CellId corner, const IsFree& is_free, const Visit& visit) const {
    for (std::uint8_t along_x = 1; along_x <= longest; ++along_x) {
      if (!is_common(along_x)) continue;
      const Cell* shown = nullptr;
      CellId row = corner;
      for (std::uint8_t along_z = 1; along_z <= (along_x <= 2 ? longest : 2); ++along_z, row = next(row, Back)) {
        if (!row_fits(row, along_x, is_free, shown)) {
          if (along_z == 1) return;
          break;
        }
        if (is_common(along_z)) visit(Footprint{along_x, along_z});
      }
    }
  }

 private:
  struct Cell {
    Voxel voxel;
    std::array<CellId, 6> neighbours{no_cell, no_cell, no_cell, no_cell, no_cell, no_cell};
    CellId brick = no_cell;
    Footprint footprint;  // if it is a brick's corner
    bool is_hidden = false;
  };

  static constexpr std::uint8_t longest = 8;
  static bool is_common(int length) { return length != 5 && length != 7; }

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

  void link(Side side, int x, int layer, int z);

  std::vector<Cell> cells_;  // by layer, then z, then x
};

}  // namespace llang::bricks
