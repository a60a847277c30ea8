#include "masonry/masonry.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <random>
#include <set>

#include "base/disjoint_sets.hpp"
#include "parts/part_colours.hpp"
#include "parts/regular_parts.hpp"
#include "support/catch.hpp"

namespace {

using namespace llang::masonry;
using namespace llang::parts;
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
Masonry checked_masonry(const std::vector<Voxel>& voxels, Material material = Material::Bricks) {
  Masonry masonry = lay_bricks(voxels, material);
  std::map<Spot, std::uint32_t> owners;
  std::size_t covered = 0;
  for (std::uint32_t index = 0; index < masonry.bricks.size(); ++index) {
    const auto& [corner, along_x, along_z, number, supply] = masonry.bricks[index];
    const RegularPart* const shape = find_regular(number);
    REQUIRE(shape != nullptr);
    REQUIRE(std::array{shape->along_x, shape->plates, shape->along_z} ==
            std::array{std::max(along_x, along_z), material == Material::Bricks ? 3 : 1, std::min(along_x, along_z)});
    for (int cell = 0; cell < along_x * along_z; ++cell, ++covered)
      owners[{corner.x + cell % along_x, corner.layer, corner.z + cell / along_x}] = index;
  }
  REQUIRE(covered == voxels.size());
  llang::DisjointSets pieces(masonry.bricks.size());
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

std::vector<Voxel> cuboid(int width, int layers, int depth, int colour) {
  return voxels_in(width, layers, depth, [&](int, int, int) { return colour; });
}

std::size_t count_of(Availability wanted, const Masonry& masonry) {
  return std::ranges::count(masonry.bricks, wanted,
                            [](const LaidBrick& brick) { return availability(brick.number, brick.corner.colour); });
}

bool is_all_sold(const Masonry& masonry) { return count_of(Availability::Current, masonry) == masonry.bricks.size(); }

// Two towers of 1 x 1, and a beam on top.
std::vector<Voxel> bridge(int length, int colour) {
  return voxels_in(length, 2, 1,
                   [&](int x, int layer, int) { return layer == 1 || x == 0 || x == length - 1 ? colour : no_voxel; });
}

constexpr int olive_green = 330;  // its 2 x 4 and 2 x 6 bricks are rare, and it has no 2 x 2 or 2 x 8
constexpr int dark_brown = 308;   // its 1 x 8 brick is rare, and it has no 1 x 6
constexpr int bright_green = 10;  // its 1 x 1 brick is rare

}  // namespace

TEST_CASE("no cells give no bricks") { CHECK(lay_bricks({}, Material::Bricks).bricks.empty()); }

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
  CHECK(lay_bricks(voxels, Material::Bricks).bricks == masonry.bricks);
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

TEST_CASE("a block in a common colour is one piece of sizes that are sold") {
  const Material material = GENERATE(Material::Bricks, Material::Plates, Material::LargePlates);
  for (const int colour : {olive_green, dark_brown, bright_green, 5, 26, 92, 353}) {
    CAPTURE(colour, material);
    const Masonry masonry = checked_masonry(cuboid(9, 3, 5, colour), material);
    CHECK(masonry.pieces.size() == 1);
    CHECK(is_all_sold(masonry));
  }
}

TEST_CASE("a rare size is taken only where nothing else holds or fills") {
  const Masonry spanned = checked_masonry(bridge(8, dark_brown));
  CHECK(spanned.pieces.size() == 1);
  CHECK(count_of(Availability::Rare, spanned) == 1);
  CHECK(is_all_sold(checked_masonry(cuboid(8, 2, 1, dark_brown))));

  CHECK(checked_masonry(cuboid(4, 1, 2, olive_green)).bricks.size() == 1);
  CHECK(is_all_sold(checked_masonry(cuboid(12, 1, 6, olive_green))));

  CHECK(is_all_sold(checked_masonry(cuboid(5, 1, 1, bright_green))));
  CHECK(count_of(Availability::Rare, checked_masonry(cuboid(1, 2, 1, bright_green))) == 2);
}

TEST_CASE("a size is sold if another mould of it is") {
  constexpr int clear = 47;
  CHECK(checked_masonry(cuboid(2, 1, 1, clear)).bricks.at(0).number == "3065");
  CHECK(checked_masonry(cuboid(2, 1, 1, 4)).bricks.at(0).number == "3004");
}

TEST_CASE("a size that was not made is not taken even to hold a model together") {
  const Masonry masonry = checked_masonry(bridge(6, dark_brown));
  CHECK(masonry.pieces.size() > 1);
  CHECK(is_all_sold(masonry));
}

TEST_CASE("cells that no size of their colour fills are marked") {
  constexpr int pearl_gold = 297;  // its only brick is the 2 x 2
  const Masonry masonry = checked_masonry(cuboid(5, 1, 2, pearl_gold));
  CHECK(count_of(Availability::Rare, masonry) == 2);
  CHECK(std::ranges::count(masonry.bricks, Supply::NotMade, &LaidBrick::supply) == 1);
}

TEST_CASE("a colour with no sizes, or with all of them rare, is laid as red is") {
  const int colour = GENERATE(6, 11, 600, 0x2123456);
  std::vector<LaidBrick> red = checked_masonry(cuboid(9, 3, 5, 4)).bricks;
  for (LaidBrick& brick : red) brick.corner.colour = colour;
  CHECK(checked_masonry(cuboid(9, 3, 5, colour)).bricks == red);
}

TEST_CASE("a brick is of a size that is sold in the colour that it shows") {
  std::minstd_rand random(GENERATE(1U, 2U, 3U));
  const auto coat = [&](int x, int layer, int z) {
    const bool is_inside = x % 9 != 0 && layer % 3 != 0 && z % 9 != 0;
    return is_inside ? std::array{4, olive_green, dark_brown}[random() % 3] : x < 5 ? olive_green : dark_brown;
  };
  CHECK(is_all_sold(checked_masonry(voxels_in(10, 4, 10, coat))));
}

TEST_CASE("two layers of large plates are one piece of few parts") {
  const auto [width, depth] = GENERATE(std::pair(48, 32), std::pair(17, 33), std::pair(32, 32), std::pair(25, 19));
  const Masonry large = checked_masonry(cuboid(width, 2, depth, 0), Material::LargePlates);
  CHECK(large.pieces.size() == 1);
  CHECK(is_all_sold(large));
  CHECK(large.bricks.size() < static_cast<std::size_t>(width * depth / 20));
}

TEST_CASE("large plates leave no more pieces than common ones") {
  // A 16 x 16 plate would leave the last two rows with nothing to hold on to.
  const auto ledge = voxels_in(18, 2, 16, [](int x, int layer, int) { return layer == 1 || x < 16 ? 0 : no_voxel; });
  const auto shelf = voxels_in(18, 2, 16, [](int x, int layer, int) { return layer == 0 || x < 16 ? 0 : no_voxel; });
  CHECK(checked_masonry(ledge, Material::LargePlates).pieces.size() == 1);
  CHECK(checked_masonry(shelf, Material::LargePlates).pieces.size() == 1);
}
