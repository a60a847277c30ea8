// How numbers are spelt, and where printed cells go.

#include <cmath>

#include "runtime/values/numbers.hpp"
#include "support/catch.hpp"
#include "support/running.hpp"

namespace llang::runtime {
namespace {

// The part lines that a program prints, with the upright matrix left out.
std::string printed_parts(const std::string& source) {
  test::Setup setup;
  setup.options.format = Format::Ldraw;
  std::string lines = test::run_text(source, setup).output;
  const std::string upright = " 1 0 0 0 1 0 0 0 1";
  while (lines.find(upright) != std::string::npos) lines.erase(lines.find(upright), upright.size());
  const std::size_t first = lines.find("\n1 ") + 1;
  return lines.substr(first, lines.rfind("0 STEP") - first);
}

TEST_CASE("a real is spelt in its shortest digits, with no exponent") {
  CHECK(format_number(View::real(0.1 + 0.2)) == "0.30000000000000004");
  CHECK(format_number(View::real(-2.0)) == "-2");
  CHECK(format_number(View::real(-0.0)) == "0");
  CHECK(format_number(View::real(1.5e-7)) == "0.00000015");
  CHECK(format_number(View::real(1e22)) == "10000000000000000000000");
}

TEST_CASE("a real of any size reads back as itself") {
  for (int exponent = -1070; exponent < 1024; exponent += 13) {
    const double real = std::ldexp(0.7368421052631579, exponent);
    CHECK(to_real(parse_number(format_number(View::real(real)))) == real);
  }
}

TEST_CASE("an integer is big only past 64 bits") {
  CHECK(parse_number("-9223372036854775808").is(Kind::Integer));
  const Value big = parse_number("09223372036854775808");
  CHECK(big.is(Kind::Big));
  CHECK(calculate(tree::Operator::Minus, big, View::integer(1)).is_same(View::integer(INT64_MAX)));
  CHECK(format_number(calculate(tree::Operator::Divide, big, View::integer(-3))) == "-3074457345618258603");
  CHECK(format_number(calculate(tree::Operator::Remainder, big, View::integer(-3))) == "-1");
}

TEST_CASE("print lays cells along x and lines along z") {
  CHECK(printed_parts("print \"a b\"; print; print \"a.\" (<3001> in 4)") ==
        "1 15 10 0 10 3005pta.dat\n1 15 90 0 10 3005ptb.dat\n"
        "1 15 10 0 -70 3005pta.dat\n1 15 50 16 -70 3070bpuf.dat\n1 4 90 0 -70 3001.dat\n");
}

TEST_CASE("print at adds to a part's own place, and leaves print's line alone") {
  CHECK(printed_parts("print at 1.5, -24, 0, move(<3001>, 1, 2, 3) 7; print 1") ==
        "1 15 2.5 -22 3 3001.dat\n1 15 41.5 -24 0 3005pt7.dat\n1 15 10 0 10 3005pt1.dat\n");
}

}  // namespace
}  // namespace llang::runtime
