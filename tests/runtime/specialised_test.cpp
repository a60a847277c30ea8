// The specialised nodes, held against the general ones: output, messages and exit status must all be the same.

#include <string>
#include <vector>

#include "support/both_ways.hpp"
#include "support/catch.hpp"
#include "support/random_program.hpp"
#include "support/running.hpp"
#include "support/seeds.hpp"

namespace llang::test {
namespace {

// The ways to spell a variable's value that have shapes of their own.
std::vector<std::string> spellings_of(const std::string& name) {
  return {name,
          name + "s[one - 1]",
          name + "s[one - one]",
          name + "s[zero * one + zero]",
          name + "_rows[0][zero]",
          "(" + name + " * one)",
          "(" + name + " + zero)",
          "(" + name + " - zero)",
          "(0 + " + name + ")",
          "3",
          "4",
          "len(as)"};
}

TEST_CASE("random programs run alike") {
  const std::uint64_t programs = seeds(400);
  std::uint64_t finished = 0;
  for (std::uint64_t seed = 0; seed < programs; ++seed) {
    if (run_both_ways(testing::random_program(seed)).status == 0) ++finished;
  }
  CHECK(finished > programs * 3 / 4);
}

TEST_CASE("random programs that share their lists run alike") {
  const std::uint64_t programs = seeds(400);
  std::uint64_t finished = 0;
  for (std::uint64_t seed = 0; seed < programs; ++seed) {
    Setup setup;
    setup.options.trace = seed % 16 == 1;
    setup.options.show_variables = seed % 16 == 2;
    if (seed % 8 == 2) setup.options.max_steps = 100 + seed % 500;
    if (run_both_ways(testing::random_sharing_program(seed), setup).status == 0) ++finished;
  }
  CHECK(finished > programs / 2);
}

TEST_CASE("random programs are traced and cut short alike") {
  Setup setup;
  setup.options.trace = true;
  for (std::uint64_t seed = 1000; seed < 1040; ++seed) {
    setup.options.max_steps = 30 + seed % 10 * 20;
    run_both_ways(testing::random_program(seed), setup);
  }
}

// A node is chosen for the first values that it sees, so each pair of kinds has its turn to come first.
TEST_CASE("every pairing of shapes agrees, as values change type and overflow") {
  const std::string sign = GENERATE(" + ", " - ", " * ", " / ", " % ", " < ", " > ", " == ");
  const std::string first = GENERATE("[7, 2]", "[2.5, 1.5]", "[7, 2.5]", "[2.5, \"12\"]");
  std::string source =
      "values = [7, -3, 2.5, 9223372036854775807, -9223372036854775808, \"12\", true]; one = 1; zero = 0\n"
      "pairs = [" +
      first +
      "]; for a in values { for b in values { pairs = pairs + [[a, b]] } }\n"
      "for pair in pairs { a = pair[0]; b = pair[1]; as = [a]; bs = [b]; a_rows = [as]; b_rows = [bs]; seen = []\n";
  for (const std::string& left : spellings_of("a")) {
    for (const std::string& right : spellings_of("b")) {
      std::string uses = "c = @; seen[len(seen)] = @; if @ then seen = seen + [c, @, -(@)]\n";
      while (uses.find('@') != std::string::npos) uses.replace(uses.find('@'), 1, (left + sign).append(right));
      source += uses;
    }
  }
  CHECK(run_both_ways(source + "print seen }").status == 0);
}

TEST_CASE("integers grow past 64 bits and shrink back") {
  CHECK(in_a_loop("n = 9223372036854775806; for i in 2 { n = n + 1; print n }; n = n - 2; print n % 10") ==
        "9223372036854775807\n9223372036854775808\n6\n");
  CHECK(in_a_loop("n = -9223372036854775808; print n / -1 \" \" abs(n) \" \" (-n)") ==
        "9223372036854775808 9223372036854775808 9223372036854775808\n");
  CHECK(in_a_loop("for i in range(9223372036854775805, 9223372036854775807, 5) { print i }") ==
        "9223372036854775805\n");
}

TEST_CASE("a text that spelt a number is read afresh once it grows") {
  CHECK(in_a_loop("t = \"1\" 2; print t * 1; t = t 3; if 100 < t then print t * 1; t = t \"x\"; print t + 1") ==
        "12\n123\n123x1\n");
}

TEST_CASE("an argument counts as a number, and stays a text") {
  CHECK(in_a_loop("n = args; for i in 3 { print [n * 2, 1 + n, n + \"x\", len(n), n[0], -n, n == 12, max(n, 3), n]; "
                  "if i == 1 then n = \"007\" }") ==
        "24 13 12x 2 1 -12 true 12 12\n24 13 12x 2 1 -12 true 12 12\n14 8 007x 3 0 -7 false 7 007\n");
}

TEST_CASE("a small function gives the same inlined as called") {
  const std::string functions =
      "def clamp(x, low, high) { if x < low then return low; if x > high then return high; return x }\n"
      "def half(x) { y = x + 1; y = y * y; return y / 2 }\n"
      "def within(x) { return x > 0 and not x > 3 or x == 7.5 }\n"
      "def maybe(x, y) { if x then return y }\n"
      "def both(x) { return half(clamp(x, 1, 3)) + scale }\n";
  CHECK(
      in_a_loop(functions + "scale = 10; for x in [0, 2, 7.5] { print [both(x), within(x), maybe(x, 1), maybe(x)] }") ==
      "12 false  \n14 true 1 0\n18 true 1 0\n");
}

TEST_CASE("inlining hides no error") {
  for (const char* const source :
       {"def f(a, b) { return a }\nfor i in 3 { x = f(1, 1 / (2 - i)) }",
        "def f(a, b) { if a then return b; return 0 }\nfor i in 3 { x = f(2 - i, 1 / (2 - i)) }",
        "def f(a) { b = 1 / a; return a }\nfor i in 3 { x = f(2 - i) }",
        "if false { def f(a) { return a } }\nfor i in 3 { x = do { if i < 2 then return 0; return f(i) } }"}) {
    CHECK(run_both_ways(source).status == 1);
  }
}

TEST_CASE("a function that is defined anew is called anew") {
  CHECK(in_a_loop("def f(x) { return x + 1 }; for i in 2 { y = f(i); print y; def f(x) { return x + 10 } }") ==
        "1\n11\n");
}

TEST_CASE("items are updated in place whatever their kinds") {
  CHECK(in_a_loop("a = [1.5, 1, \"x\", 9223372036854775807]; g = [a]; kept = g\n"
                  "for i in 4 { a[i] = a[i] + 1; g[0][i] = g[0][i] + 0.5 * 2 }; print a; print g; print kept") ==
        "2.5 2 x1 9223372036854775808\n2.5 2 x1 9223372036854776000\n1.5 1 x 9223372036854775807\n");
  CHECK(in_a_loop(
            "m = dict(); for k in [\"ab\", 1, \"ab\", \"01\", \"ab\"] { old = m; m[k] = m[k] + 1 }; print [m, old]") ==
        "ab:3 1:2 ab:2 1:2\n");
  CHECK(in_a_loop("m = dict(); for k in [1, 2, 1, 1] { m[k] = m[k] + 1 }; print m") == "1:3 2:1\n");
}

TEST_CASE("a real that overflows is an error, even where a division would hide it") {
  CHECK(run_both_ways("x = 1.5; for i in 20 { y = 1.0 / (x * x * x); x = x * x }").messages.find(":1:") !=
        std::string::npos);
  CHECK(run_both_ways("for x in [1.5, pow(10.0, 200)] { y = 1.0 / (x * x) }").status == 1);
  CHECK(run_both_ways("for x in [1.5, pow(10.0, 200)] { if x * x > 1 then y = 1 }").status == 1);
}

TEST_CASE("sums of products agree where their reals turn to integers") {
  CHECK(in_a_loop(
            "for x in [0.5, 3, 4611686018427387905] { for y in [2.0, 2] { a = x * x - y * y + y; b = y * x * y + x\n"
            "c = x * y + y * y + x * x; d = y * sqrt(y * y); if x * x + y * y > 13 then b = -b\n"
            "if x < 4 or y / 4 == 0 then print [a, b, c, d] } }") ==
        "-1.75 2.5 5.25 4\n-1.75 2.5 5.25 4\n7 15 19 4\n7 15 19 4\n"
        "21267647932558653975684285001340289023 -23058430092136939525 21267647932558653984907657038195064839 4\n");
}

TEST_CASE("a literal list is fresh each time") {
  CHECK(in_a_loop("for i in 2 { a = [1, [2]]; b = []; a[1][0] = a[1][0] + 1; b = b + [i]; print a b }") ==
        "1 30\n1 31\n");
}

TEST_CASE("a value that goes to a second name can still be read where it is needed") {
  const std::string start = "l = [1]; def size() { return len(l) }\n";
  CHECK(in_a_loop(start + "m = l + [2]; n = size(); l = m; print l n") == "1 21\n");
  CHECK(in_a_loop(start + "m = l; m[0] = 5; l = l + m; print l") == "1 5\n");
  CHECK(in_a_loop(start + "for i in 1 { m = l + [2]; if i == 0 then break; l = m }; print l") == "1\n");
  CHECK(in_a_loop("g = [[1], [2]]; i = 0; r = g[i]; r[0] = 5; i = 1; g[i] = r; print g") == "1 5\n");
  CHECK(in_a_loop("g = [[1], [2]]; h = g; r = g[0]; r[0] = 5; g[0] = r; print [g, h]") == "5 2 1 2\n");
}

// A copy would pass the limit on memory.
TEST_CASE("a value that goes to a second name and back is not copied") {
  Setup setup;
  setup.options.max_memory = 2'000'000;
  const std::string change = GENERATE("m = l; m[0] = 7; l = m", "m = slice(l, 1, len(l)); m[0] = 7; l = m",
                                      "m = slice(l, 0, len(l) - 1); l = m; m = l + [1]; m[0] = 7; l = m",
                                      "g = [l]; l = 0; r = g[0]; r[0] = 7; g[0] = r; r = 0; l = g[0]; g = 0");
  CHECK(transcript(run_text("l = fill(100000, 0); for i in 3 { " + change + " }; print l[0]", setup)) == "7\n");
}

TEST_CASE("a queue keeps its order as its front is dropped") {
  CHECK(in_a_loop("q = [[0]]; t = \"ab\"; for i in range(1, 60) { q = q + [[i], [i]]; q = slice(q, 1, len(q))\n"
                  "t = t i; t = slice(t, 1, len(t)) }; print [len(q), q[0], q[59], slice(t, 0, 5)]") ==
        "60 30 59 34353\n");
}

TEST_CASE("a text of zeros is tested afresh once it changes") {
  CHECK(in_a_loop("t = \"-\"; for c in \"00.00.0\" { t = t c; seen = seen (0 + (not t)) }; print seen") == "1101100\n");
  CHECK(in_a_loop(
            "t = \"0001\" 0; for i in 4 { seen = seen (0 + (not t)); t = slice(t, 1, len(t)) }; print seen (not t)") ==
        "0000true\n");
}

TEST_CASE("a slice of a variable is cut in place only if nothing else holds it") {
  CHECK(in_a_loop("a = range(0, 6); a = slice(a, 1, 5); b = a; a = slice(a, 0, 3); print a \":\" b") ==
        "1 2 3:1 2 3 4\n");
  CHECK(in_a_loop("t = 12 345; print t * 1; t = slice(t, 1, 4); print t * 1") == "12345\n234\n");
  CHECK(run_both_ways("a = range(0, 6); a = slice(a, 0, 7)").status == 1);
}

TEST_CASE("growing in place never shows through a copy") {
  CHECK(in_a_loop("a = [1]; b = a; a = a + [2]; a[0] = 5; a[2] = 6; print a; print b") == "5 2 6\n1\n");
  CHECK(in_a_loop("g = fill(2, [0]); h = g; g[0][0] = 1; row = g[0]; g[0][0] = 2; print [g, h, row]") == "2 0 0 0 1\n");
  CHECK(in_a_loop("t = \"ab\" 1; u = t; t = t t; t = t \"c\" t; print t \" \" u") == "ab1ab1cab1ab1 ab1\n");
  CHECK(in_a_loop("a = [1, 2]; for x in a { a[1] = 9; a = a + [x] }; print a") == "1 9 1 2\n");
  CHECK(in_a_loop("a = [[1, 2]]; a = a[0]; a[0] = a; print a") == "1 2 2\n");
}

TEST_CASE("a list that is passed to a function and assigned back is still a value") {
  const std::string add = "def add(list, x) { return list + [x] }; l = [1]\n";
  CHECK(in_a_loop(add + "m = l; l = add(l, len(l)); l = add(l, l[0]); print l \":\" m") == "1 1 1:1\n");
  CHECK(in_a_loop(add + "def peek(list) { return add(list, len(l)) }; l = peek(l); print l") == "1 1\n");
  CHECK(in_a_loop(add +
                  "def size() { return len(l) }; def by(list, f) { return list + [f()] }; l = by(l, size); print l") ==
        "1 1\n");
  CHECK(in_a_loop(add + "def twice(list) { m = do { return list + [2] }; return m + list }; print twice(l)") ==
        "1 2 1\n");
  CHECK(in_a_loop(add + "def lent(global l) { return add(l, 2) }; print lent(l) \":\" l") == "1 2:1\n");
  Setup setup;
  setup.options.show_variables = true;
  CHECK(run_both_ways("def quit(list) { stop }; l = [1, 2]; l = quit(l)", setup).messages.find("l = (1, 2)") !=
        std::string::npos);
}

// A copy would pass the limit on memory.
TEST_CASE("such a list is changed in place") {
  Setup setup;
  setup.options.max_memory = 2'000'000;
  CHECK(transcript(
            run_text("def set(list, i) { list[i] = 7; return list }\n"
                     "def down(list, i) { if i < 0 then return list; list = set(list, i); return down(list, i - 1) }\n"
                     "l = fill(100000, 0); l = down(l, 2); print slice(l, 0, 4)",
                     setup)) == "7 7 7 0\n");
}

TEST_CASE("brackets made of a submodel hide neither a growing list nor a range") {
  Setup setup;
  setup.options.max_memory = 2'000'000;
  setup.options.max_steps = GENERATE(std::optional<std::uint64_t>(), std::optional<std::uint64_t>(100));
  CHECK(transcript(run_text("l = fill(100000, 0); l = do { return slice(l, 0, 99999) }; l = do { return l + [7] }\n"
                            "for i in do { return range(5, 1000000000000) } then break; print l[99999] i",
                            setup)) == "75\n");
}

TEST_CASE("a loop that recursion enters again keeps its own count") {
  CHECK(in_a_loop("def f(source) { for i in source { if source == 3 then f([7]); if source == [7] then f(2); "
                  "global t; t = t i } }; f(3); print t") == "017001710172\n");
  CHECK(in_a_loop("for i in 3 { t = t i; i = [i] }; print t i") == "0122\n");
}

TEST_CASE("an error in a shared submodel names the place that ran it") {
  const Outcome outcome =
      run_both_ways("submodel less { a = a + 1; b = b - 1 }\nfor i in 2 {\nrun less\nb = [i]\nrun less\n}");
  CHECK(outcome.messages.find("from test.l:5") != std::string::npos);
}

TEST_CASE("submodels with no command at the bottom take no time") {
  std::string source = "submodel s0 { }\n";
  for (int level = 0; level < 60; ++level) {
    const std::string inner = "run s" + std::to_string(level) + "\n";
    source.append("submodel s" + std::to_string(level + 1) + " {\n").append(inner).append(inner).append("}\n");
  }
  CHECK(transcript(run_both_ways(source + "run s60; print 1")) == "1\n");
}

TEST_CASE("operands are worked out from left to right") {
  const std::string change = "def change() { global x; x = 10; return 1 }\n";
  CHECK(in_a_loop(change + "x = 1; print x + change() + x") == "12\n");
  CHECK(in_a_loop(change + "x = 1; x = x + change(); print x") == "2\n");
  CHECK(in_a_loop(change + "x = [5]; x = x + [change()]; print x") == "5 1\n");
  CHECK(in_a_loop(change + "x = \"ab\"; x = x change() x; print x") == "ab110\n");
  CHECK(in_a_loop(change + "x = 0; l = [7]; l[x] = change(); print l") == "1\n");
}

TEST_CASE("long runs of steps keep their order and their exits") {
  std::string steps;
  for (int step = 0; step < 100; ++step) steps += "n = n + 1\n";
  CHECK(in_a_loop("for i in 4 {\n" + steps + "if i == 0 then continue\nif i == 2 {\n" + steps + "break\n}\n" + steps +
                  "}\nprint n") == "500\n");
  CHECK(in_a_loop("def f(n) {\nif n {\n" + steps + "}\n" + steps + "if n > 100 then return n\n" + steps +
                  "last = n }\nprint f(1) \"-\" f(0)") == "201-\n");
}

TEST_CASE("any number of arguments and locals is bound and given back") {
  for (int count = 1; count <= 12; ++count) {
    std::string parameters;
    std::string arguments;
    std::string sum;
    for (int index = 0; index < count; ++index) {
      const std::string name = "p" + std::to_string(index);
      parameters += ", " + name;
      arguments += ", 2";
      sum += " + " + name;
    }
    std::string source = "def f(again";
    source.append(parameters).append(") { if again then return f(0)").append(sum).append("; return 0").append(sum);
    CHECK(in_a_loop(source.append(" }\nprint f(1").append(arguments).append(")")) == std::to_string(2 * count) + "\n");
  }
}

}  // namespace
}  // namespace llang::test
