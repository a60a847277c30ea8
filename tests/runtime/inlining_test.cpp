// Defaults, arrow functions and closures, inlined or called, held against the general nodes.

#include <string>

#include "support/both_ways.hpp"
#include "support/catch.hpp"

namespace llang::test {
namespace {

TEST_CASE("a default is taken for an argument that is left out or unset, and for no other") {
  CHECK(in_a_loop(R"(
    def f(a, b = a * 2, c = 100) { return a + b + c }
    def same(x) { return x }
    def pick(x = 5) { if same(x) then return 1; return 2 }
    for v in [1, unset(), null, 2.5] { w = f(1); x = f(1, v); y = f(1, c = v); z = f(1, same(v)); p = pick(v)
                                       print [w, x, y, z, p] })") ==
        "103 102 4 102 1\n103 103 103 103 1\n103 101 3 101 2\n103 103.5 5.5 103.5 1\n");
}

TEST_CASE("a choice of two values works out only one, whatever their kinds become") {
  CHECK(in_a_loop(
            "for x in [1, 0, 2.5, \"4\", unset(), 9223372036854775807] { y = x + 1 if x > 1 else 6 / x if x else x\n"
            "print [y, given(y), x * 2 if x else -1] }") ==
        "6 true 2\n0 true -1\n3.5 true 5\n5 true 8\n0 false -1\n9223372036854775808 true 18446744073709551614\n");
}

TEST_CASE("an argument or a local that is held fails just where it would have") {
  for (const char* const source :
       {"def f(a, b = 1 / a) { return a }\nfor i in 3 { x = f(2 - i) }",
        "def f(a) { return a * a + a }\nfor i in 3 { x = f(1 / (2 - i) + i) }",
        "def f(a, b) { c = b / a + 1; return 0 if a < 1 else c * c }\nfor i in 3 { x = f(2 - i, i) }"}) {
    CHECK(run_both_ways(source).status == 1);
  }
}

TEST_CASE("held values stay apart in calls within calls") {
  CHECK(in_a_loop(R"(
    def square(x) { return x * x }
    def pair(a, b) { return a * a - b * b + a }
    for i in [1, 2.5, 4000000000] { y = pair(square(i * 2 + 1), square(square(i * 1 - 1))); print y < 0 })") ==
        "false\nfalse\ntrue\n");
  CHECK(in_a_loop("def f(a) { return a * a + a }; for i in 3 { y = f(f(i * 2 + 1) * 1 + 1); print y }") ==
        "12\n182\n992\n");
}

TEST_CASE("an inlined arrow function reads what it captured, and not the variable") {
  CHECK(in_a_loop("k = 0; for i in 3 { k += 10; f = x => x + k; k += 1; y = f(i); print y }") == "10\n22\n34\n");
  CHECK(in_a_loop("def g(k) { f = x => x * k; k = 0; for i in 3 { k += f(i) }; return k }\n"
                  "print [g(1), g(2.5), g(\"3\")]") == "3 7.5 9\n");
}

TEST_CASE("an arrow function is not inlined where its variable holds none, or another") {
  CHECK(run_both_ways("for i in 3 { if i > 0 then y = f(i); if i == 5 then f = x => x }").status == 1);
  CHECK(run_both_ways("def g(n) { if n then f = x => x + 1; return f(n) }; for i in 3 { print g(2 - i) }").status == 1);
  const Outcome surplus = run_both_ways(
      "def g(n) { if n then f = x => x + 1; return f(n) }; h = [g]\n"
      "for i in 3 { print h[0](2 - i, x => 7) }");
  CHECK(surplus.output == "3\n2\n7\n");
}

TEST_CASE("a closure takes any number of bound values and arguments") {
  const std::string start = "def f(a, b, c, d, e, g, h, k) { return a b c d e g h k }\nfs = [f]\n";
  const std::string numbers = "1, 2, 3, 4, 5, 6, 7, 8, ";
  for (std::size_t bound = 1; bound <= 7; ++bound) {
    for (std::size_t count = bound; count <= 8; ++count) {
      std::string source = start;
      source.append("c = bind(fs[0], ").append(numbers.substr(0, 3 * bound - 2)).append("); print c(");
      if (count > bound) source.append(numbers.substr(3 * bound, 3 * (count - bound) - 2));
      CHECK(in_a_loop(source + ")") == std::string("12345678", count) + "\n");
    }
  }
}

TEST_CASE("one call meets plain functions and closures of every size in turn") {
  const std::string start = "def add(a, b, c) { return a + b + c }; def other(a) { b = 5; return a + b }\n";
  CHECK(in_a_loop(start + "for f in [bind(add, 1), add, bind(add, 1, 2), bind(add, 4), other] { print f(10) }") ==
        "11\n10\n13\n14\n15\n");
  const Outcome surplus = run_both_ways(start + "for f in [bind(add, 1), bind(other, 1)] { print f(10) }");
  CHECK(surplus.messages.find("lands in its local") != std::string::npos);
  CHECK(run_both_ways(start + "for f in [bind(add, 1), [1, 2]] { print f(10) }").status == 1);
}

TEST_CASE("a closure outlives its variable until its call is over") {
  CHECK(in_a_loop("def drop() { global f; f = 0; return 1 }; def make(l) { return x => l[x] }\n"
                  "for i in 2 { f = make([i, i + 5]); print f(drop()) }") == "5\n6\n");
}

}  // namespace
}  // namespace llang::test
