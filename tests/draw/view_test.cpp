#include "base/format.hpp"
#include "draw/layer.hpp"
#include "support/catch.hpp"
#include "support/drawing.hpp"

namespace llang::test {
namespace {

// Around all the pixels that are not white.
draw::Area covered(const draw::Image& image) {
  draw::Area area;
  for (int y = 0; y < image.height; ++y) {
    for (int x = 0; x < image.width; ++x) {
      if (pixel(image, x, y).sum() < 3 * 255) area = area.joined({x, y, x + 1, y + 1});
    }
  }
  return area;
}

void check_that_it_fills(const draw::Image& image) {
  const draw::Area area = covered(image);
  CHECK(std::min(area.left, area.top) > 0);
  CHECK(std::abs(image.width - area.right - area.left) <= 2);
  CHECK(std::abs(image.height - area.bottom - area.top) <= 2);
  CHECK(std::max(100 * (area.right - area.left) / image.width, 100 * (area.bottom - area.top) / image.height) >= 85);
}

}  // namespace

TEST_CASE("the camera goes up and to the right") {
  Easel easel;
  // In LDraw the front is at -z, and the top at -y.
  const std::string model = cube_line("0x2FF0000", {0, 0, -30}, 9) + cube_line("0x200FFFF", {0, 0, 30}, 9) +
                            cube_line("0x200FF00", {30, 0, 0}, 9) + cube_line("0x2FF00FF", {-30, 0, 0}, 9) +
                            cube_line("0x20000FF", {0, -30, 0}, 9) + cube_line("0x2FFFF00", {0, 30, 0}, 9);
  // What is in the middle, to its right, and above it.
  const auto seen_from = [&](double latitude, double longitude) {
    const draw::Image image = easel.close_up(model, {latitude, longitude});
    return format("{} {} {}", pixel(image, 50, 50).hue(), pixel(image, 80, 50).hue(), pixel(image, 50, 20).hue());
  };
  CHECK(seen_from(0, 0) == "r g b");
  CHECK(seen_from(0, 90) == "g gb b");
  CHECK(seen_from(0, 180) == "gb rb b");
  CHECK(seen_from(0, -90) == "rb r b");
  CHECK(seen_from(0, 270) == "rb r b");
  CHECK(seen_from(90, 0) == "b g gb");
  CHECK(seen_from(-90, 0) == "rg g r");
}

TEST_CASE("the whole model is in view, in the middle, and as large as fits") {
  Easel easel;
  easel.made_up.add("sheet", "4 16 -40 0 -20 40 0 -20 40 0 20 -40 0 20\n");
  const std::string model = GENERATE(
      cube_line("4", {}, 10), cube_line("4", {1e9, -1e9, 1e9}, 10), cube_line("4", {}, 1e6), cube_line("4", {}, 0.02),
      cube_line("4", {}, 10) + cube_line("1", {0, -400, 0}, 10),
      std::string("1 4 0 0 0 -90 0 0 0 5 0 0 0 20 cube.dat\n"), std::string("1 4 0 0 0 30 0 0 0 0 0 0 0 20 cube.dat\n"),
      upright_line("sheet"), upright_line("3001"), std::string("3 4 0 0 0 50 0 0 0 -50 0\n"));
  INFO(model);
  check_that_it_fills(easel.whole(model, 160, 120));
  check_that_it_fills(easel.whole(model, 90, 200, {-50, 200}));
}

TEST_CASE("a brick looks the same far from the origin, and mirrored") {
  Easel easel;
  const draw::Image plain = easel.whole("1 4 0 0 0 1 0 0 0 1 0 0 0 1 3001.dat\n", 160, 120);
  const std::string placement = GENERATE("1e9 -1e9 1e9 1 0 0 0 1 0 0 0 1", "0 0 0 -1 0 0 0 1 0 0 0 1");
  const draw::Image other = easel.whole(format("1 4 {} 3001.dat\n", placement), 160, 120);
  int differing = 0;
  for (std::size_t at = 0; at < plain.rgb.size(); ++at)
    differing += std::abs(plain.rgb[at] - other.rgb[at]) > 30 ? 1 : 0;
  INFO(placement);
  CHECK(differing < 100);
}

TEST_CASE("a model with nothing to see gives a white picture of its size") {
  Easel easel;
  easel.made_up.add("sheet", "4 16 -40 0 -20 40 0 -20 40 0 20 -40 0 20\n");
  for (const draw::Image& image : {easel.whole("", 40, 30), easel.whole(upright_line("sheet"), 40, 30, from_the_front),
                                   easel.whole(cube_line("4", {}, 0), 40, 30)}) {
    CHECK(image.rgb.size() == 3 * 40 * 30);
    CHECK(covered(image).is_empty());
  }
}

}  // namespace llang::test
