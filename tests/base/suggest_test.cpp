#include "base/suggest.hpp"

#include <string>
#include <vector>

#include "support/catch.hpp"

TEST_CASE("a misspelt name suggests the nearest one, and a far one nothing") {
  const std::vector<std::string> names{"slice", "split", "sqrt"};
  CHECK(llang::closest_spelling("slise", names) == "slice");
  CHECK_FALSE(llang::closest_spelling("banana", names));
}
