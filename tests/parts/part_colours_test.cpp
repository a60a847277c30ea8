#include "parts/part_colours.hpp"

#include "support/catch.hpp"

using namespace llang::parts;

TEST_CASE("a part is current, rare or not known in a colour") {
  CHECK(availability("3004", 4) == Availability::Current);
  CHECK(availability("3004", 47) == Availability::Rare);
  CHECK(availability("3004", 36) == Availability::NotKnown);
  CHECK(availability("3044b", 0) == Availability::Rare);
  CHECK(colours_of_part("3044b").current.empty());
}

TEST_CASE("former and second numbers have their part's colours, and prints have not") {
  for (const char* const other : {"3023", "28653", "6225"})
    CHECK(colours_of_part(other).current == colours_of_part("3023b").current);
  CHECK(availability("4073", 4) == Availability::Current);
  for (const char* const other : {"3069bp01", "", "3001 0", "nonsense"})
    CHECK(availability(other, 4) == Availability::NotJudged);
}
