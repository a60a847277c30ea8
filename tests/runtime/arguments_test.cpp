// Where a text counts as the number that it spells, and the ends of ranges.

#include <string>

#include "support/catch.hpp"
#include "support/running.hpp"

namespace llang::test {
namespace {

std::string given_arguments(std::vector<std::string> arguments, const std::string& source) {
  Setup setup;
  setup.options.arguments = std::move(arguments);
  return transcript(run_text(source, setup));
}

std::string visits_of(const std::string& source, std::vector<std::string> arguments = {}) {
  return given_arguments(std::move(arguments),
                         "def visits(x) { seen = []; for i in x { seen = seen + [i] }; return seen }\n"
                         "for once in 1 { x = " +
                             source + "; print visits(x) }");
}

TEST_CASE("a for visits the cells of a text of digits") {
  CHECK(visits_of("\"0110\"") == "0 1 1 0\n");
  CHECK(visits_of("\"3\"") == "3\n");
  CHECK(visits_of("text(20)") == "2 0\n");
  CHECK(visits_of("split(\"3,2\", \",\")[0]") == "3\n");
  CHECK(visits_of("text(args)", {"12"}) == "1 2\n");
  CHECK(visits_of("text(args)", {"3"}) == "3\n");
  CHECK(visits_of("args 0", {"1"}) == "1 0\n");
}

TEST_CASE("a for counts up to an argument, or to a piece of one") {
  CHECK(visits_of("args", {"3"}) == "0 1 2\n");
  CHECK(visits_of("args()[1]", {"a", "03"}) == "0 1 2\n");
  CHECK(visits_of("args[2]", {"2x3"}) == "0 1 2\n");
  CHECK(visits_of("split(args, \"x\")[1]", {"2x3"}) == "0 1 2\n");
  CHECK(visits_of("slice(args, 0, 1)", {"2x3"}) == "0 1\n");
  CHECK(visits_of("args", {"2x3"}) == "2 x 3\n");
  CHECK(given_arguments({"2x"}, "for c in args { for i in c { print i } }") == "0\n1\nx\n");
  CHECK(given_arguments({"x02"}, "args = slice(args, 1, 3); for i in args { print i }") == "0\n1\n");
}

TEST_CASE("an argument may start with a plus") {
  CHECK(given_arguments({"+9"}, "print [args - 1, args == 9, args, args + 1]") == "8 true +9 10\n");
  CHECK(given_arguments({"+0", "+1.5", "+"}, "a = args(); print [not a[0], a[1] * 2, a[2] + 1]") == "true 3 +1\n");
  CHECK(given_arguments({}, "print \"+9\" + 1") == "+91\n");
}

TEST_CASE("a range with a real step has no item that is its end but for rounding") {
  CHECK(given_arguments({},
                        "for n in range(1, 500) { if len(range(0, 360, 360.0 / n)) != n then print n\n"
                        "if len(range(7, -3, -10.0 / n)) != n then print n }\n"
                        "for x in range(0, 0.9, 0.3) { print x }; print len(range(0, 1.001, 0.5))") ==
        "0\n0.3\n0.6\n3\n");
}

TEST_CASE("repeating with a times sign is told of fill") {
  CHECK(given_arguments({}, "print [0] * 5").find("use fill(5, 0)") != std::string::npos);
  CHECK(given_arguments({}, "print 3 * \"ab\"").find("join(fill(3, \"ab\"), \"\")") != std::string::npos);
}

}  // namespace
}  // namespace llang::test
