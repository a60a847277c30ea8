#include "statics/strength.hpp"

#include <cmath>
#include <stdexcept>

#include "support/catch.hpp"

// One stud grips with 400 and tips about a point 0.25 from its centre, so it resists a moment of 100 x the stress.
namespace llang::statics {
namespace {

struct Frame : Structure {
  std::uint32_t body(double weight, double x, double z = 0) {
    bodies.push_back({weight, {x, z}});
    return static_cast<std::uint32_t>(bodies.size() - 1);
  }
  void stud(std::uint32_t lower, std::uint32_t upper, double height, double x, double z = 0, double grip = 400) {
    add_joint(lower, upper, height, std::vector<Point>{{x, z}}, grip);
  }
  void rest(std::uint32_t lower, std::uint32_t upper, double from_x, double to_x) {
    add_rest(lower, upper, std::vector<Point>{{from_x, -1}, {from_x, 1}, {to_x, -1}, {to_x, 1}});
  }
  // A body that stands on one stud at x = 0. With 100 at x = 2, its moment is 175.
  std::uint32_t cantilever(double weight = 100, double x = 2) {
    const std::uint32_t arm = body(weight, x);
    stud(ground, arm, 0, 0);
    return arm;
  }
  [[nodiscard]] std::optional<double> stress() const { return judge_strength(*this).stress; }
};

// Two arms from x = 0 and x = 10, whose ends at 4 and 6 carry a third body.
Frame frame_of_arms() {
  Frame frame;
  frame.cantilever(10, 3);
  frame.stud(ground, frame.body(10, 7), 0, 10);
  frame.body(20, 5);
  return frame;
}

// A cube of separate stacks, which abut.
Frame frame_of_stacks(std::uint32_t side) {
  Frame frame;
  for (std::uint32_t index = 0; index < side * side * side; ++index) {
    const std::uint32_t x = index % side;
    const std::uint32_t z = index / side % side;
    const std::uint32_t layer = index / side / side;
    frame.stud(layer == 0 ? ground : index - side * side, frame.body(1, x, z), layer, x, z);
    if (x > 0) frame.abutments.push_back({index - 1, index, static_cast<double>(layer), Axis::X});
    if (z > 0) frame.abutments.push_back({index - side, index, static_cast<double>(layer), Axis::Z});
  }
  return frame;
}

}  // namespace

TEST_CASE("a stack has no stress, and needs no solver") {
  Frame frame;
  for (std::uint32_t layer = 0; layer < 100; ++layer)
    frame.stud(layer == 0 ? ground : layer - 1, frame.body(5, 0.2), layer, 0);
  const Strength strength = judge_strength(frame, {.most_rounds = 0});
  CHECK(strength.outcome == Outcome::Solved);
  CHECK(strength.stress == 0.0);
  CHECK(strength.weakest.empty());
  CHECK(Frame().stress() == 0.0);
}

TEST_CASE("a cantilever has the same stress whichever way it points") {
  const Point centre = GENERATE(Point{2, 0}, Point{-2, 0}, Point{0, 2}, Point{0, -2});
  Frame frame;
  frame.stud(ground, frame.body(100, centre.x, centre.z), 0, 0);
  CHECK(frame.stress() == 1.75);
}

TEST_CASE("studs in a row grip at their mean, and tip about the last") {
  Frame frame;
  frame.add_joint(ground, frame.body(90, 12.25), 0, std::vector<Point>{{0, 0}, {1, 0}, {2, 0}}, 1200);
  CHECK(frame.stress() == 0.6);  // 90 x 10 = stress x 1200 x 1.25
}

TEST_CASE("a stress may be very large") {
  Frame frame;
  frame.cantilever(1000, 2000.25);
  CHECK(frame.stress() == 20'000.0);
}

TEST_CASE("what is peeled off still weighs") {
  Frame frame;
  const std::uint32_t arm = frame.cantilever();
  const std::uint32_t lower = frame.body(10, 4.25);
  frame.stud(arm, lower, 1, 4.25);
  frame.rest(lower, frame.body(15, 4.25), 4, 5);
  CHECK(frame.stress() == 2.75);  // 175 + 25 x 4
}

TEST_CASE("a bridge is as strong as the way its middle is held") {
  Frame frame = frame_of_arms();
  SECTION("lying on the arms") {
    frame.rest(0, 2, 4, 4);
    frame.rest(1, 2, 6, 6);
    const Strength strength = judge_strength(frame);
    CHECK(strength.stress == 0.65);  // 10 x 2.75 + 10 x 3.75
    REQUIRE(strength.weakest.size() == 2);
    CHECK(strength.weakest[0].joint + strength.weakest[1].joint == 1);
    CHECK(std::abs(strength.weakest[0].share - 0.5) < 0.01);
  }
  SECTION("joined in line with their feet, so that four studs bend") {
    frame.stud(0, 2, 0, 4);
    frame.stud(1, 2, 0, 6);
    CHECK(frame.stress() == 0.3125);  // 10 x 2.75 + 10 x 3.5 = 2 x 100 x stress
  }
  SECTION("joined higher up, as an arch") {
    frame.stud(0, 2, 1, 4);
    frame.stud(1, 2, 1, 6);
    CHECK(frame.stress() == 0.0);
  }
}

TEST_CASE("a hanging chain parts at its top") {
  Frame frame;
  std::uint32_t above = frame.cantilever(1, 0);
  for (int link = 0; link < 3; ++link) {
    const std::uint32_t below = frame.body(20, 0);
    frame.stud(below, above, 9 - link, 0);
    above = below;
  }
  const Strength strength = judge_strength(frame);
  CHECK(strength.stress == 0.15);  // 60 / 400
  REQUIRE(strength.weakest.size() == 1);
  CHECK(strength.weakest[0].joint == 1);
  CHECK(strength.weakest[0].share > 0.99);
}

TEST_CASE("a body that only stands there can prop another, but cannot pull it") {
  Frame frame;
  const std::uint32_t arm = frame.cantilever();
  const std::uint32_t post = frame.body(0, 5);
  frame.stud(ground, post, 0, 5, 0, 1200);
  SECTION("in its way") {
    frame.abutments.push_back({arm, post, 1, Axis::X});
    const Strength strength = judge_strength(frame);
    CHECK(strength.stress == 0.4375);  // 175 = (100 + 300) x stress
    REQUIRE(strength.weakest.size() == 2);
    CHECK(strength.weakest[0].joint == 1);
    CHECK(std::abs(strength.weakest[0].share - 0.75) < 0.01);
  }
  SECTION("behind it") {
    frame.abutments.push_back({post, arm, 1, Axis::X});
    CHECK(frame.stress() == 1.75);
  }
  SECTION("beside it") {
    frame.abutments.push_back({arm, post, 1, Axis::Z});
    CHECK(frame.stress() == 1.75);
  }
}

// The arm pushes a lever at height 1, whose end at height 3 pushes a post that is 1 high. The post bears a push of
// 100 x stress, the lever 3 times that and 100 more, and the arm resists with another 100.
TEST_CASE("a body with three faces is a lever") {
  Frame frame;
  const std::uint32_t arm = frame.cantilever();
  const std::uint32_t lever = frame.body(0, 5);
  const std::uint32_t post = frame.body(0, 6);
  frame.stud(ground, lever, 0, 5);
  frame.stud(ground, post, 2, 6);
  frame.abutments.push_back({arm, lever, 1, Axis::X});
  SECTION("in one piece") { frame.abutments.push_back({lever, post, 3, Axis::X}); }
  SECTION("in two halves with two faces each, and a joint that cannot give") {
    const std::uint32_t half = frame.body(0, 5);
    frame.stud(lever, half, 1, 5, 0, 40'000);
    frame.abutments.push_back({half, post, 3, Axis::X});
  }
  CHECK(frame.stress() == 0.35);
}

TEST_CASE("what nothing holds is left out") {
  Frame frame;
  const std::uint32_t arm = frame.cantilever();
  const std::uint32_t loose = frame.body(10, 3);
  frame.stud(loose, frame.body(10, 9), 5, 3);
  frame.body(0, 0);
  frame.abutments.push_back({arm, loose, 1, Axis::X});
  SECTION("as it floats") {}
  SECTION("as it falls off its rest") { frame.rest(arm, loose, 2, 4); }
  const Strength strength = judge_strength(frame);
  CHECK(strength.stress == 1.75);
  CHECK(strength.left_out == std::vector<std::uint32_t>{1, 2});
}

TEST_CASE("a solver that does not converge gives no number") {
  Frame frame;
  Options options;
  SECTION("for want of rounds") {
    frame.cantilever();
    options.most_rounds = 2;
  }
  SECTION("for a weight that is no number") { frame.cantilever(std::nan("")); }
  const Strength strength = judge_strength(frame, options);
  CHECK(strength.outcome == Outcome::NotConverged);
  CHECK_FALSE(strength.stress);
  CHECK(strength.weakest.empty());
}

TEST_CASE("each round is announced, and may stop the solver") {
  Frame frame;
  frame.cantilever();
  std::vector<int> rounds;
  const auto stop_at_third = [&](int round) {
    rounds.push_back(round);
    if (round == 3) throw std::runtime_error("stopped");
  };
  CHECK_THROWS_WITH(judge_strength(frame, {.on_round = stop_at_third}), "stopped");
  CHECK(rounds == std::vector{1, 2, 3});
}

TEST_CASE("a large solid is solved only when that may take long") {
  Frame frame = frame_of_stacks(24);
  CHECK(frame.stress() == 0.0);
  SECTION("unless it holds without the props") {
    frame.cantilever(20);
    const Strength strength = judge_strength(frame);
    CHECK(strength.stress == 0.35);
    CHECK(strength.is_upper_bound);
  }
  SECTION("if it may need them") {
    frame.cantilever(100);
    const Strength strength = judge_strength(frame);
    CHECK(strength.outcome == Outcome::TooLarge);
    CHECK_FALSE(strength.stress);
    const auto stop = [](int) { throw std::runtime_error("begun"); };
    CHECK_THROWS_WITH(judge_strength(frame, {.may_take_long = true, .on_round = stop}), "begun");
  }
}

}  // namespace llang::statics
