#include <string>

#include "support/catch.hpp"
#include "support/running.hpp"

namespace llang::test {
namespace {

std::string with_seed(std::uint64_t seed, const std::string& source) {
  Setup setup;
  setup.options.seed = seed;
  return transcript(run_text(source, setup));
}

TEST_CASE("noise wanders smoothly about 0, along each axis and through the origin") {
  const std::uint64_t seed = GENERATE(0U, 1U, 2U);
  CHECK(with_seed(seed, R"(
    for axis in [vec(1, 0, 0), vec(0, 1, 0), vec(0, 0, 1)] {
      walk = [noise(axis * i * 0.05) for i in range(-500, 500)]
      jump = max([abs(walk[i] - walk[i - 1]) for i in range(1, len(walk))])
      print jump < 0.15 and min(walk) < -0.3 and max(walk) > 0.3 and abs(sum(walk)) < 200
    })") == "true\ntrue\ntrue\n");
}

TEST_CASE("noise follows the seed, and leaves the die alone") {
  CHECK(with_seed(1, "print noise(0.5)") != with_seed(2, "print noise(0.5)"));
  CHECK(with_seed(1, "n = noise(0.5); print [random 1000 for i in 3]") ==
        with_seed(1, "print [random 1000 for i in 3]"));
  CHECK(with_seed(1, "n = random 6; print noise(0.5)") == with_seed(1, "print noise(0.5)"));
}

}  // namespace
}  // namespace llang::test
