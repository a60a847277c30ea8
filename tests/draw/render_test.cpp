#include <cmath>
#include <numbers>
#include <numeric>
#include <set>

#include "base/format.hpp"
#include "support/catch.hpp"
#include "support/drawing.hpp"

namespace llang::test {
namespace {

constexpr const char* pure_red = "0x2FF0000";
constexpr const char* pure_green = "0x200FF00";
constexpr const char* pure_blue = "0x20000FF";
constexpr const char* clear_red = "0x3FF0000";
constexpr const char* clear_blue = "0x30000FF";

std::string placed(const std::string& colour, const std::string& number, const ldraw::Vector& at = {}) {
  return format("1 {}{}", colour, upright_line(number, at).substr(4));
}

// The side of an upright cylinder of 16 faces, 80 wide and high, with that type of line between the faces.
std::string tube(int line_type) {
  const auto corner = [](int step, int y) {
    const double angle = step * std::numbers::pi / 8;
    return format(" {} {} {}", 40 * std::cos(angle), y, 40 * std::sin(angle));
  };
  std::string lines;
  for (int step = 0; step < 16; ++step) {
    lines += "4 16" + corner(step, -40) + corner(step, 40) + corner(step + 1, 40) + corner(step + 1, -40) + "\n";
    lines += format("{} {}", line_type, pure_blue) + corner(step, -40) + corner(step, 40) +
             (line_type == 5 ? corner(step - 1, 40) + corner(step + 1, 40) : "") + "\n";
  }
  return lines;
}

// The runs of pixels along the middle row, such as "white r white", where "|" is one that a blue line has tinted.
std::string runs_across(const draw::Image& image) {
  std::string runs;
  std::string last;
  for (int x = 0; x < image.width; ++x) {
    const Pixel here = pixel(image, x, image.height / 2);
    const std::string kind = here.blue > here.green + 20 ? "|" : here.hue();
    if (kind != last) runs += (runs.empty() ? "" : " ") + kind;
    last = kind;
  }
  return runs;
}

}  // namespace

TEST_CASE("the nearer part hides the farther, whichever comes first") {
  Easel easel;
  const std::string nearer = cube_line(pure_red, {-10, 0, -50}, 20);
  const std::string farther = cube_line(pure_blue, {10, 0, 50}, 20);
  const draw::Image image = easel.close_up(nearer + farther);
  CHECK(pixel(image, 10, 50).hue() == "white");
  CHECK(pixel(image, 50, 50).hue() == "r");
  CHECK(pixel(image, 70, 50).hue() == "b");
  CHECK((easel.close_up(farther + nearer).rgb == image.rgb));
  CHECK(pixel(easel.close_up(nearer + farther, {0, 180}), 50, 50).hue() == "b");
}

TEST_CASE("parts that pass through each other each show where they are nearer") {
  Easel easel;
  easel.made_up.add("leftwards", "4 16 -40 -20 -9 -40 20 -9 40 20 9 40 -20 9\n");
  easel.made_up.add("rightwards", "4 16 -40 -20 9 -40 20 9 40 20 -9 40 -20 -9\n");
  const draw::Image image = easel.close_up(placed(pure_red, "leftwards") + placed(pure_green, "rightwards"));
  CHECK(pixel(image, 46, 50).hue() == "r");
  CHECK(pixel(image, 54, 50).hue() == "g");
}

TEST_CASE("a part has a direct colour, one of LDraw's, or one that the model defines") {
  Easel easel;
  const auto hue_of = [&](const std::string& colour, const std::string& before = "") {
    return pixel(easel.close_up(before + cube_line(colour, {}, 20)), 50, 50).hue();
  };
  CHECK(hue_of("0x200FFFF") == "gb");
  CHECK(hue_of("4") == "r");
  CHECK(hue_of("14") == "rg");
  CHECK(hue_of("15") == "grey");  // or it would vanish on the page
  CHECK(hue_of("9999") == "grey");
  CHECK(hue_of("9999", "0 !COLOUR Plum CODE 9999 VALUE #CC00CC EDGE #333333\n") == "rb");
  CHECK(hue_of("4", "0 !COLOUR Not_Red CODE 4 VALUE #00CC00 EDGE #333333\n") == "g");
  CHECK(hue_of("600", "0 !COLOUR Specks CODE 600 VALUE #00CC00 EDGE 0 MATERIAL SPECKLE VALUE #FF0000\n") == "g");
}

TEST_CASE("a print keeps its colour on parts of any colour") {
  Easel easel;
  easel.made_up.add("flag", "4 16 -10 -10 0 -10 10 0 0 10 0 0 -10 0\n4 14 0 -10 0 0 10 0 10 10 0 10 -10 0\n");
  const draw::Image image =
      easel.close_up(placed(pure_red, "flag", {-20, 0, 0}) + placed(pure_blue, "flag", {20, 0, 0}));
  CHECK(pixel(image, 25, 50).hue() == "r");
  CHECK(pixel(image, 35, 50).hue() == "rg");
  CHECK(pixel(image, 65, 50).hue() == "b");
  CHECK(pixel(image, 75, 50).hue() == "rg");
}

TEST_CASE("a see-through part tints what is behind it, and nothing before it") {
  Easel easel;
  const auto middle = [&](const std::string& model) { return pixel(easel.close_up(model), 50, 50); };
  const std::string pane = cube_line(clear_blue, {}, 20);
  const Pixel through = middle(pane + cube_line(pure_red, {0, 0, 50}, 20));
  CHECK(through.hue() == "rb");
  CHECK(middle(pane).hue() == "b");
  CHECK(middle(pane).green > through.green + 80);
  const std::string before = cube_line(pure_red, {0, 0, -50}, 20);
  CHECK(middle(pane + before).sum() == middle(before).sum());

  SECTION("the nearer of two counts for more") {
    const Pixel red_first = middle(cube_line(clear_red, {0, 0, -50}, 20) + pane);
    const Pixel blue_first = middle(cube_line(clear_red, {0, 0, 50}, 20) + pane);
    CHECK(red_first.red > red_first.blue + 20);
    CHECK(blue_first.blue > blue_first.red + 20);
  }
}

TEST_CASE("a conditional line shows only on the outline") {
  Easel easel;
  easel.made_up.add("round", tube(5));
  easel.made_up.add("faceted", tube(2));
  for (const double longitude : {5.0, 100.0, 217.0}) {
    CHECK(runs_across(easel.close_up(placed(pure_red, "round"), {0, longitude})) == "white | r | white");
    CHECK(std::ranges::count(runs_across(easel.close_up(placed(pure_red, "faceted"), {0, longitude})), '|') >= 7);
  }
}

TEST_CASE("the light changes smoothly around a curve, and in a jump at a corner") {
  Easel easel;
  easel.made_up.add("round", tube(5));
  const auto shades_across = [](const draw::Image& image) {
    std::set<int> shades;
    for (int x = 26; x < 74; ++x) shades.insert(pixel(image, x, 50).red);
    return shades.size();
  };
  // Four faces lie there.
  CHECK(shades_across(easel.close_up(placed(pure_red, "round"))) > 16);
  const draw::Image cube = easel.close_up(cube_line(pure_red, {}, 30), {0, 45});
  CHECK(shades_across(cube) <= 3);
  CHECK(std::abs(pixel(cube, 45, 50).red - pixel(cube, 55, 50).red) > 10);
}

TEST_CASE("a pixel on a slanting edge has as much colour as the face covers of it") {
  Easel easel;
  // Its upper edge sinks by one pixel in the 80.
  easel.made_up.add("wedge", "4 16 -40 0 0 -40 40 0 40 40 0 40 1 0\n");
  const draw::Image image = easel.close_up(placed(pure_red, "wedge"));
  std::vector<int> whiteness;
  for (int x = 11; x < 89; ++x) whiteness.push_back(pixel(image, x, 50).green);
  CHECK(std::ranges::is_sorted(whiteness));
  CHECK(std::set(whiteness.begin(), whiteness.end()).size() >= 4);
  CHECK(std::abs(std::accumulate(whiteness.begin(), whiteness.end(), 0) / 78 - 128) < 8);
}

TEST_CASE("a part looks the same among many of its kind as it does alone") {
  Easel easel;
  std::string lines = "4 14 -9 -9 -41 -9 9 -41 9 9 -41 9 -9 -41\n";
  for (int copy = 0; copy < 10; ++copy) lines += tube(5);
  easel.made_up.add("printed", lines);
  const std::string colour = GENERATE(pure_red, clear_red);
  const auto drawn = [&](const std::string& model) {
    return draw::render(easel.parts(model), {{30, 0}, {}, 1, 300, 150});
  };
  // With that many faces and of that size, one use is far from repaying a sprite, and a hundred are far past it.
  const std::string one = placed(colour, "printed", {-90, 0, 0});
  std::string others;
  for (int copy = 0; copy < 100; ++copy)
    others += placed(colour == pure_red ? pure_green : clear_blue, "printed", {90, 0, 0});
  const draw::Image alone = drawn(one);
  const draw::Image among = drawn(others + one);
  int covered = 0;
  int differing = 0;
  for (int y = 0; y < 150; ++y) {
    for (int x = 0; x < 150; ++x) {
      covered += pixel(alone, x, y).hue() == "white" ? 0 : 1;
      differing += std::abs(pixel(alone, x, y).sum() - pixel(among, x, y).sum()) > 6 ? 1 : 0;
    }
  }
  CHECK(covered > 6'000);
  CHECK(differing < covered / 500);  // floats round differently away from the origin
  CHECK(pixel(among, 220, 90).hue() == (colour == pure_red ? "g" : "b"));
}

TEST_CASE("old parts are pale") {
  Easel easel;
  const std::vector<draw::Part> parts =
      easel.parts(cube_line(pure_red, {-25, 0, 0}, 20) + cube_line(pure_red, {25, 0, 0}, 20));
  const draw::Image image = draw::render(parts, {from_the_front, {}, 1, 100, 100}, {.old_parts = 1});
  CHECK(pixel(image, 25, 50).hue() == "r");
  CHECK(pixel(image, 25, 50).green > 60);
  CHECK(pixel(image, 75, 50).green == 0);
}

TEST_CASE("the share of a part that is seen is what no solid part hides") {
  Easel easel;
  const std::vector<draw::Part> parts =
      easel.parts(cube_line(pure_red, {-20, 0, -50}, 20) + cube_line(clear_red, {30, 0, -50}, 15) +
                  cube_line(pure_blue, {-20, 0, 0}, 10) + cube_line(pure_blue, {0, 0, 0}, 10) +
                  cube_line(pure_blue, {30, 0, 0}, 10) + cube_line(pure_blue, {500, 0, 0}, 10));
  const std::vector<double> shares = draw::shares_seen(parts, 1, {from_the_front, {}, 1, 100, 100});
  CHECK(shares == std::vector<double>{1, 0, 0.5, 1, 0});
}

}  // namespace llang::test
