#include "geometry/holding.hpp"
#include "geometry/skin.hpp"
#include "support/catch.hpp"
#include "support/shapes.hpp"

namespace llang::test {
namespace {

using geometry::Solid;

// A block of 20 with a stud, a socket for that, a bar of 8 along z, and a clip of two jaws that are 8 apart.
struct Workbench {
  Workbench() {
    made_up.add("block", block_line({-10, 0, -10}, {10, 20, 10}) + upright_line("stud"));
    made_up.add("socket", block_line({-10, -8, -10}, {-6, 0, 10}) + block_line({6, -8, -10}, {10, 0, 10}));
    made_up.add("bar", block_line({-4, -4, -30}, {4, 4, 30}));
    made_up.add("clip", block_line({-8, -4, -4}, {-4, 4, 4}) + block_line({4, -4, -4}, {8, 4, 4}));
  }

  MadeUpLibrary made_up;
  geometry::Effort effort{UINT64_MAX};
};

}  // namespace

TEST_CASE_METHOD(Workbench, "a point is in a part only where there is plastic, and deep enough") {
  const Solid clip(made_up.mesh("clip"));
  CHECK(clip.contains(effort, {6, 0, 0}, 1));
  CHECK_FALSE(clip.contains(effort, {4.5, 0, 0}, 1));
  CHECK_FALSE(clip.contains(effort, {0, 0, 0}, 1));
  CHECK_FALSE(clip.contains(effort, {20, 0, 0}, 1));
}

TEST_CASE_METHOD(Workbench, "a skin measures how far two parts are sunk into each other") {
  const Solid bar(made_up.mesh("bar"));
  geometry::Skin skin(effort, bar);
  const auto sunk_at = [&](double x, double z) { return skin.area_sunk(effort, bar, {{x, 0, z}}, 1e9); };
  CHECK(sunk_at(8, 0) == 0);
  CHECK(sunk_at(7, 0) == 0);
  CHECK(sunk_at(5, 0) > 300);
  CHECK(sunk_at(0, 0) > 1200);
  CHECK(sunk_at(0, 59) == 0);
}

TEST_CASE_METHOD(Workbench, "a pinch needs two sides, and a touch one") {
  const Solid clip(made_up.mesh("clip"));
  const Solid bar(made_up.mesh("bar"));
  CHECK(geometry::pinch(effort, clip, bar, {}));
  CHECK(geometry::pinch(effort, bar, clip, {{0.5, 3, 20}}));
  CHECK_FALSE(geometry::pinch(effort, clip, bar, {{12, 0, 0}}));
  CHECK_FALSE(geometry::pinch(effort, clip, bar, {{0, -8, 0}}));
  CHECK(geometry::touch(effort, clip, bar, {{12.9, 0, 0}}));
  CHECK_FALSE(geometry::touch(effort, clip, bar, {{13.1, 0, 0}}));
  CHECK_FALSE(geometry::touch(effort, clip, bar, {{12.9, 8.9, 34.9}}));
}

TEST_CASE_METHOD(Workbench, "a stud is held from two sides, not by what lies on top of it") {
  const Solid block(made_up.mesh("block"));
  const Solid bar(made_up.mesh("bar"));
  const Solid socket(made_up.mesh("socket"));
  CHECK(geometry::studs_held(effort, block, socket, {}).size() == 1);
  CHECK(geometry::studs_held(effort, block, socket, {{0, -4, 0}}).empty());
  CHECK(geometry::studs_held(effort, block, bar, {{10, -4, 0}}).empty());
  CHECK(geometry::studs_held(effort, block, bar, {{0, -8, 0}}).empty());
  CHECK(geometry::is_cut_into(effort, block, bar, {{12, 10, 38}}));
  CHECK_FALSE(geometry::is_cut_into(effort, block, bar, {{13.5, 10, 38}}));
}

TEST_CASE_METHOD(Workbench, "a search ends when its effort is spent") {
  const Solid bar(made_up.mesh("bar"));
  geometry::Effort little(100);
  CHECK_THROWS_AS(geometry::Skin(effort, bar).area_sunk(little, bar, {}, 1e9), geometry::Effort::Exhausted);
}

}  // namespace llang::test
