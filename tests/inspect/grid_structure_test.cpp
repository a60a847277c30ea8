#include "inspect/forces/grid_structure.hpp"

#include <cmath>
#include <map>
#include <string_view>

#include "statics/strength.hpp"
#include "support/catch.hpp"

namespace llang::inspect {
namespace {

using GridModel = std::vector<std::optional<GridPart>>;

GridPart grid_part(std::string_view number, std::int64_t x, std::int64_t level, std::int64_t z = 0) {
  return {parts::find_regular(number), x, level, z};
}

}  // namespace

TEST_CASE("a part weighs as much as its columns") {
  const statics::Body brick = body_of(grid_part("3001", 10, 0, -3));
  CHECK(std::abs(brick.weight - 8 * 0.27) < 1e-9);
  CHECK(brick.centre == statics::Point{12, -2});
  CHECK(std::abs(body_of(grid_part("3023", 0, 0)).weight - 0.39) < 1e-9);
  const statics::Body corner = body_of(grid_part("2357", 0, 0));
  CHECK(std::abs(corner.weight - 3 * 0.27) < 1e-9);
  CHECK(std::abs(corner.centre.x - 2.5 / 3) < 1e-9);
}

TEST_CASE("parts are joined, rest and abut once, wherever they are on the grid") {
  const std::int64_t x = GENERATE(range(-5, 5));
  // A plate 2 x 4 and a tile 2 x 2, a brick 2 x 4 across both, and a brick 1 x 1 beside that.
  const GridModel model{grid_part("3020", x, 7, x), grid_part("3068b", x + 4, 7, x), std::nullopt,
                        grid_part("3001", x + 1, 8, x), grid_part("3005", x, 8, x + 1)};
  const statics::Structure structure = grid_structure(model, 7, 100).value();
  CHECK(structure.bodies.at(2).weight == 0);
  std::map<std::pair<std::uint32_t, std::uint32_t>, double> grips;
  for (const statics::Joint& joint : structure.joints) grips[{joint.lower, joint.upper}] = joint.grip;
  CHECK(structure.joints.size() == 5);
  CHECK(grips == decltype(grips){{{statics::ground, 0}, 8 * 240},
                                 {{statics::ground, 1}, 4 * 240},
                                 {{0, 3}, 6 * 240},
                                 {{1, 3}, 0},
                                 {{0, 4}, 400}});
  REQUIRE(structure.abutments.size() == 1);
  CHECK(structure.abutments[0].lesser == 4);
  CHECK(structure.abutments[0].greater == 3);
  CHECK(structure.abutments[0].axis == statics::Axis::X);
}

TEST_CASE("a brick 1 x 8 on its last stud needs a tenth of the grip") {
  const GridModel model{grid_part("3005", 0, 0), grid_part("3008", 0, 3)};
  // 8 x 0.39 x 3.25 = stress x 400 x 0.25
  CHECK(statics::judge_strength(grid_structure(model, 0, 100).value()).stress == 0.1014);
}

TEST_CASE("only joints that peeling leaves count towards giving up") {
  GridModel stacks;
  GridModel bonded;
  for (int layer = 0; layer < 10; ++layer) {
    for (int x = 0; x < 20; x += 2) {
      stacks.emplace_back(grid_part("3004", x, 3 * layer));
      bonded.emplace_back(grid_part("3004", x + layer % 2, 3 * layer));
    }
  }
  CHECK(grid_structure(stacks, 0, 0));
  CHECK_FALSE(grid_structure(bonded, 0, 161));
  CHECK(grid_structure(bonded, 0, 162));  // nine parts in each of nine layers stand on two
}

TEST_CASE("a heap of parts in one place has no structure") {
  CHECK_FALSE(grid_structure(GridModel(1000, grid_part("3005", 0, 3)), 0, 100));
}

}  // namespace llang::inspect
