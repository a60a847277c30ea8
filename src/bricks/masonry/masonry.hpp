#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "ldraw/placement.hpp"

// From coloured cells to bricks that hold together. Plates are laid in the same way.
namespace llang::bricks {

// One stud wide and deep, and one layer high. Layers count upwards.
struct Voxel {
  std::int32_t x = 0;
  std::int32_t layer = 0;
  std::int32_t z = 0;
  ldraw::Colour colour = 0;

  bool operator==(const Voxel&) const = default;
};

struct LaidBrick {
  Voxel corner;  // the least
  int along_x = 1;
  int along_z = 1;

  bool operator==(const LaidBrick&) const = default;
};

// Bricks that hold on to each other, and to no others.
struct Piece {
  Voxel first;
  std::size_t bricks = 0;
};

struct Masonry {
  std::vector<LaidBrick> bricks;  // from the bottom up
  std::vector<Piece> pieces;      // the largest first
};

// The order of the voxels matters only if two are in one place: the first counts. `poll` is called often, and may
// throw.
Masonry lay_bricks(
    std::vector<Voxel> voxels, const std::function<void()>& poll = [] {});

}  // namespace llang::bricks
