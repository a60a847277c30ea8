#include "bricks/masonry/masonry.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <random>
#include <set>

#include "bricks/disjoint_sets.hpp"
#include "bricks/regular_parts.hpp"
#include "support/catch.hpp"

namespace {

using namespace llang::bricks;
using Spot = std::array<int, 3>;

constexpr int no_voxel = -1;

template <typename ColourAt>
std::vector<Voxel> voxels_in(int width, int layers, int depth, const ColourAt& colour_at) {
  std::vector<Voxel> voxels;
  for (int x = 0; x < width; ++x) {
    for (int layer = 0; layer < layers; ++layer) {
      for (int z = 0; z < depth; ++z) {
        if (const int colour = colour_at(x, layer, z); colour != no_voxel) voxels.push_back({x, layer, z, colour});
      }
    }
  }
  return voxels;
}

// Lays the bricks, and holds them against the cells by other means than the mason's.
Masonry checked_masonry(const std::vector<Voxel>& voxels) {
  Masonry masonry = lay_bricks(voxels);
  std::map<Spot, std::uint32_t> owners;
  std::size_t covered = 0;
  for (std::uint32_t index = 0; index < masonry.bricks.size(); ++index) {
    const auto& [corner, along_x, along_z] = masonry.bricks[index];
    REQUIRE((find_plain(PlainKind::Brick, along_x, along_z) && find_plain(PlainKind::Plate, along_x, along_z)));
    for (int cell = 0; cell < along_x * along_z; ++cell, ++covered)
      owners[{corner.x + cell % along_x, corner.layer, corner.z + cell / along_x}] = index;
  }
  REQUIRE(covered == voxels.size());
  DisjointSets pieces(masonry.bricks.size());
  for (const auto& [x, layer, z, colour] : voxels) {
    const std::uint32_t owner = owners.at({x, layer, z});
    const std::array<Spot, 6> around{{{x, layer + 1, z},
                                      {x, layer - 1, z},
                                      {x + 1, layer, z},
                                      {x - 1, layer, z},
                                      {x, layer, z + 1},
                                      {x, layer, z - 1}}};
    if (owners.contains(around[0])) pieces.unite(owner, owners[around[0]]);
    const bool is_hidden = std::ranges::all_of(around, [&](const Spot& spot) { return owners.contains(spot); });
    if (!is_hidden && masonry.bricks[owner].corner.colour != colour) FAIL("a cell shows the wrong colour");
  }
  CHECK(masonry.pieces.size() == masonry.bricks.size() - pieces.unions());
  CHECK(std::ranges::is_sorted(masonry.bricks, {}, [](const LaidBrick& brick) { return brick.corner.layer; }));
  return masonry;
}

}  // namespace

TEST_CASE("no cells give no bricks") { CHECK(lay_bricks({}).bricks.empty()); }

TEST_CASE("no joint of a wall stands on another") {
  const Masonry wall = checked_masonry(voxels_in(16, 6, 1, [](int, int, int) { return 4; }));
  std::set<std::pair<int, int>> joints;
  for (const LaidBrick& brick : wall.bricks) {
    if (brick.corner.x > 0) joints.emplace(brick.corner.layer, brick.corner.x);
  }
  for (const auto& [layer, x] : joints) CHECK_FALSE(joints.contains({layer + 1, x}));
  CHECK(wall.bricks.size() == 15);
}

TEST_CASE("a cube is one piece of the largest bricks") {
  const Masonry cube = checked_masonry(voxels_in(8, 8, 8, [](int, int, int) { return 4; }));
  CHECK(cube.bricks.size() == 32);
  CHECK(cube.pieces.size() == 1);
}

TEST_CASE("a lid holds if bricks can reach its middle from the walls") {
  const auto box = [](int side) {
    return voxels_in(side, 3, side, [&](int x, int layer, int z) {
      return layer == 2 || x == 0 || z == 0 || x == side - 1 || z == side - 1 ? 4 : no_voxel;
    });
  };
  CHECK(checked_masonry(box(16)).pieces.size() == 1);
  CHECK(checked_masonry(box(17)).pieces.size() == 2);
}

TEST_CASE("the shape of any model that is one piece is laid as one, with no more bricks") {
  std::minstd_rand random(GENERATE(1U, 2U, 3U, 4U, 5U));
  std::set<Spot> taken{{0, 0, 0}};
  std::vector<Voxel> voxels{{0, 0, 0, 4}};
  constexpr std::size_t count = 60;
  const auto below = [&](std::size_t bound) { return static_cast<int>(random() % bound); };
  for (std::size_t laid = 1; laid < count;) {
    int along_x = std::array{1, 2, 4, 6}[below(4)];
    int along_z = 1 + below(2);
    if (below(2) == 0) std::swap(along_x, along_z);
    const Voxel on = voxels[below(voxels.size())];
    const Spot corner{on.x - below(along_x), on.layer + 2 * below(2) - 1, on.z - below(along_z)};
    std::vector<Spot> spots(static_cast<std::size_t>(along_x) * along_z);
    for (int cell = 0; cell < along_x * along_z; ++cell)
      spots[cell] = {corner[0] + cell % along_x, corner[1], corner[2] + cell / along_x};
    if (std::ranges::any_of(spots, [&](const Spot& spot) { return taken.contains(spot); })) continue;
    taken.insert(spots.begin(), spots.end());
    for (const Spot& spot : spots) voxels.push_back({spot[0], spot[1], spot[2], 4});
    ++laid;
  }
  const Masonry masonry = checked_masonry(voxels);
  CHECK(masonry.pieces.size() == 1);
  CHECK(masonry.bricks.size() <= count);

  std::ranges::reverse(voxels);
  CHECK(lay_bricks(voxels).bricks == masonry.bricks);
}

TEST_CASE("a colour counts only where it can be seen") {
  const auto cube_around = [](int shell) {
    return voxels_in(3, 3, 3, [&](int x, int layer, int z) { return x == 1 && layer == 1 && z == 1 ? 14 : shell; });
  };
  const auto has_core = [](const Masonry& masonry) {
    return std::ranges::any_of(masonry.bricks, [](const LaidBrick& brick) { return brick.corner.colour == 14; });
  };
  constexpr int clear = 47;
  CHECK_FALSE(has_core(checked_masonry(cube_around(4))));
  CHECK(has_core(checked_masonry(cube_around(clear))));
}

TEST_CASE("stripes that no brick may cross stay apart, the largest first") {
  const Masonry stripes = checked_masonry(voxels_in(12, 2, 1, [](int x, int, int) { return x < 2 ? 1 : 4; }));
  REQUIRE(stripes.pieces.size() == 2);
  CHECK(stripes.pieces[1].first == Voxel{0, 0, 0, 1});
}
