#include "statics/hull.hpp"

#include "support/catch.hpp"

namespace llang::statics {

TEST_CASE("a hull has only corners") {
  CHECK(convex_hull({{1, 1}, {2, 2}, {0, 2}, {1, 0}, {0, 0}, {2, 0}, {2, 2}}) ==
        std::vector<Point>{{0, 0}, {2, 0}, {2, 2}, {0, 2}});
  CHECK(convex_hull({{2, 2}, {0, 0}, {1, 1}}) == std::vector<Point>{{0, 0}, {2, 2}});
  CHECK(convex_hull({{3, 4}, {3, 4}, {3, 4}}) == std::vector<Point>{{3, 4}});
  CHECK(convex_hull({}).empty());
}

TEST_CASE("rounding neither makes a corner nor loses one") {
  CHECK(convex_hull({{0, 0}, {-1e-15, 1}, {0, 2}, {2, 0}, {2, 2}}) ==
        std::vector<Point>{{0, 0}, {2, 0}, {2, 2}, {0, 2}});
}

TEST_CASE("a point on the edge is in the hull") {
  const std::vector<Point> triangle = convex_hull({{0, 0}, {4, 0}, {0, 4}});
  CHECK(is_in_hull(triangle, {1, 1}));
  CHECK(is_in_hull(triangle, {2, 2}));
  CHECK_FALSE(is_in_hull(triangle, {2, 2.01}));
  CHECK(is_in_hull(triangle, {2, -0.4}, 0.5));
  CHECK_FALSE(is_in_hull(triangle, {2, -0.6}, 0.5));
}

TEST_CASE("a hull may be a line, a point or nothing") {
  const std::vector<Point> line{{0, 0}, {2, 2}};
  CHECK(is_in_hull(line, {1, 1}));
  CHECK_FALSE(is_in_hull(line, {3, 3}));
  CHECK_FALSE(is_in_hull(line, {1, 0}));
  CHECK(is_in_hull(std::vector<Point>{{1, 2}}, {1, 2}));
  CHECK_FALSE(is_in_hull(std::vector<Point>{{1, 2}}, {1, 3}));
  CHECK_FALSE(is_in_hull({}, {0, 0}));
}

}  // namespace llang::statics
