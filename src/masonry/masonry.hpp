#pragma once

#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include "ldraw/placement.hpp"

// From coloured cells to bricks that hold together. Plates are laid in the same way.
namespace llang::masonry {

// Bricks and plates come in the common sizes; large plates in every size as well.
enum class Material : std::uint8_t { Bricks, Plates, LargePlates };

// From the best to the worst. It is relative: in a colour that only has rare sizes, those count as sold, and in one
// that has none, so do the usual ones.
enum class Supply : std::uint8_t { Sold, Rare, NotMade, NoSuchSize };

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
  std::string_view number;
  Supply supply = Supply::Sold;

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

// It takes the sizes that are sold in each colour, and a rare one only to fill cells or join pieces that those cannot.
// The order of the voxels matters only if two are in one place: the first counts. `poll` is called often, and may
// throw.
Masonry lay_bricks(
    const std::vector<Voxel>& voxels, Material material, const std::function<void()>& poll = [] {});

}  // namespace llang::masonry
