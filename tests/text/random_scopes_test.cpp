#include "support/random_scopes.hpp"

#include "support/catch.hpp"
#include "support/running.hpp"
#include "support/seeds.hpp"

namespace llang::test {

TEST_CASE("names in random nested functions mean what the manual says") {
  std::uint64_t checked = 0;
  for (std::uint64_t seed = 0; seed < seeds(300); ++seed) {
    const scopes::Node program = scopes::random_program(seed);
    const std::optional<std::string> expected = scopes::expected_output(program);
    if (!expected) continue;
    const std::string source = scopes::spell(program);
    const Outcome outcome = run_text(source);
    INFO("seed " << seed << ":\n" << source << "\n" << outcome.messages);
    REQUIRE(outcome.output == *expected);
    REQUIRE(outcome.status == 0);
    ++checked;
  }
  CHECK(checked > seeds(300) * 2 / 3);
}

}  // namespace llang::test
