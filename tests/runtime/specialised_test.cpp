// The specialised nodes, held against the general ones: output, messages and exit status must all be the same.

#include <set>
#include <string>
#include <vector>

#include "runtime/lowering/argument_variables.hpp"
#include "support/catch.hpp"
#include "support/random_program.hpp"
#include "support/running.hpp"
#include "text/parse_text.hpp"

namespace llang::test {
namespace {

Outcome run_both_ways(const std::string& source, Setup setup = {}) {
  INFO(source);
  setup.options.seed = 1;
  setup.options.arguments = {"12"};
  Outcome specialised = run_text(source, setup);
  setup.options.specialise = false;
  const Outcome general = run_text(source, setup);
  REQUIRE(transcript(specialised) == transcript(general));
  REQUIRE(specialised.status == general.status);
  return specialised;
}

// Only code that can run more than once is specialised, so the commands go into a loop.
std::string in_a_loop(const std::string& commands) {
  return transcript(run_both_ways("for once in 1 {\n" + commands + "\n}"));
}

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
  constexpr std::uint64_t programs = 400;
  std::uint64_t finished = 0;
  for (std::uint64_t seed = 0; seed < programs; ++seed) {
    if (run_both_ways(testing::random_program(seed)).status == 0) ++finished;
  }
  CHECK(finished > programs * 3 / 4);
}

TEST_CASE("random programs are traced and cut short alike") {
  Setup setup;
  setup.options.trace = true;
  for (std::uint64_t seed = 1000; seed < 1040; ++seed) {
    setup.options.max_steps = 30 + seed % 10 * 20;
    run_both_ways(testing::random_program(seed), setup);
  }
}

TEST_CASE("every pairing of shapes agrees, as values change type and overflow") {
  for (const std::string sign : {" + ", " - ", " * ", " / ", " % ", " < ", " > ", " == "}) {
    std::string source =
        "values = [7, -3, 2.5, 9223372036854775807, -9223372036854775808, \"12\", true]; one = 1; zero = 0\n"
        "for a in values { for b in values { as = [a]; bs = [b]; a_rows = [as]; b_rows = [bs]; seen = []\n";
    for (const std::string& left : spellings_of("a")) {
      for (const std::string& right : spellings_of("b")) {
        std::string uses = "c = @; seen[len(seen)] = @; if @ then seen = seen + [c, @, -(@)]\n";
        while (uses.find('@') != std::string::npos) uses.replace(uses.find('@'), 1, (left + sign).append(right));
        source += uses;
      }
    }
    CHECK(run_both_ways(source + "print seen } }").status == 0);
  }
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

TEST_CASE("arguments are followed through copies and calls, but not into counts and sums") {
  MemoryFiles files;
  const syntax::Program program = text::parse_text(
      "def f(given, mixed) { }; copy = args; first = args()[0]; lowered = args; lowered = lowered - 1; other = 5\n"
      "f(copy, copy); f(1, other + 1); for count in copy { }; for word in args() { }",
      "test.l", files);
  const std::vector<bool> holds = runtime::argument_variables(program);
  std::set<std::string> names;
  for (std::size_t id = 0; id < holds.size(); ++id) {
    if (holds[id]) names.insert(program.variables[id].name);
  }
  CHECK(names == std::set<std::string>{"args", "copy", "first", "given", "word"});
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
