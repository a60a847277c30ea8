#include <string>

#include "api/load.hpp"
#include "assemble/assemble.hpp"
#include "assemble/read_back.hpp"
#include "disguise/disguise.hpp"
#include "support/bricks.hpp"
#include "support/catch.hpp"
#include "support/random_bricks.hpp"
#include "support/random_program.hpp"
#include "support/random_scopes.hpp"
#include "support/running.hpp"
#include "support/seeds.hpp"
#include "text/explain/explain.hpp"

namespace llang::test {
namespace {

const partmap::PartMap map;

Outcome run(MemoryFiles& files, const std::string& path, std::uint64_t most_steps) {
  Setup setup;
  setup.options.format = Format::Ldraw;
  setup.options.arguments = {"two", "words"};
  setup.options.seed = 1;
  setup.options.max_steps = most_steps;
  setup.options.max_parts = 5'000;
  setup.options.max_memory = 4'000'000;
  return run_file(files, path, setup);
}

// Among its kinds are tokens by birth, dress, and parts that the programs print.
std::string heap_of_parts() {
  std::string model;
  for (const char* const number : {"3001", "2412b", "3005pt1", "3626bp02", "3626bp01", "3901", "30260p01", "98368"}) {
    model += repeated(part_line(std::string(number) + ".dat"), 6);
  }
  for (std::size_t kind = 0; kind < 160; ++kind) {
    model += repeated(part_line("u9" + std::to_string(kind) + ".dat"), kind % 8 == 0 ? 90 : 1 + kind % 24);
  }
  return model;
}

// Explained, built and disguised, the program must still do the same. False if it is wrong or endless to begin with.
bool check_all_spellings(const std::string& path, const std::string& source) {
  static const std::string heap = heap_of_parts();
  MemoryFiles files{{path, source}, {"heap.ldr", heap}};
  const Outcome expected = run(files, path, 3'000);
  if (expected.output.empty() || expected.messages.find("limit") != std::string::npos) return false;

  const tree::Program program = api::load_program(path, files, map);
  const std::string& explained = files.contents["explained.l"] = text::explain(program);
  INFO(explained);
  parts::Catalogue catalogue([] { return nullptr; });
  files.contents["built.ldr"] = assemble::assemble(program, map, catalogue, "built").model;
  files.contents["rebuilt.ldr"] =
      assemble::assemble(api::load_program("explained.l", files, map), map, catalogue, "re").model;
  files.contents["disguised.ldr"] =
      disguise::disguise(program, *ldraw::load_model("heap.ldr", files), map, "disguised", UINT64_MAX).model;
  // Definitions follow the model in the order in which they were met.
  const auto model_of = [](const Outcome& outcome) {
    return outcome.output.substr(0, outcome.output.find("0 NOFILE"));
  };
  for (const char* const spelling : {"explained.l", "built.ldr", "rebuilt.ldr", "disguised.ldr"}) {
    const Outcome outcome = run(files, spelling, 100'000);
    INFO(spelling << ": " << outcome.messages);
    REQUIRE(outcome.status == expected.status);
    REQUIRE(model_of(outcome) == model_of(expected));
  }
  return true;
}

bool are_same(const std::string& left, const std::string& right) {
  MemoryFiles files{{"left.l", left}, {"right.l", right}};
  return assemble::is_same_program(api::load_program("left.l", files, map), api::load_program("right.l", files, map));
}

}  // namespace

TEST_CASE("a random text program does the same when explained, built or disguised") {
  std::uint64_t checked = 0;
  for (std::uint64_t seed = 0; seed < seeds(25); ++seed) {
    CAPTURE(seed);
    checked += check_all_spellings("random.l", testing::random_program(seed)) ? 1 : 0;
  }
  CHECK(checked > seeds(25) / 2);
}

TEST_CASE("a random program of nested functions does the same when explained, built or disguised") {
  std::uint64_t checked = 0;
  for (std::uint64_t seed = 0; seed < seeds(25); ++seed) {
    CAPTURE(seed);
    const scopes::Node program = scopes::random_program(seed);
    const std::string source = scopes::spell(program);
    const bool fits_the_heap = source.size() < 2'000;
    if (fits_the_heap && scopes::expected_output(program)) checked += check_all_spellings("random.l", source) ? 1 : 0;
  }
  CHECK(checked > seeds(25) / 4);
}

TEST_CASE("a random brick program does the same when explained, built or disguised") {
  std::uint64_t checked = 0;
  for (std::uint64_t seed = 0; seed < seeds(120); ++seed) {
    CAPTURE(seed);
    checked += check_all_spellings("random.ldr", random_bricks(seed)) ? 1 : 0;
  }
  CHECK(checked > seeds(120) / 4);
}

TEST_CASE("what bricks cannot say directly is said another way") {
  const char* const source = GENERATE(
      R"(print "007" "7" 7 "1.5" 1 ".5" "3d" "a+b=c:\n" len("00") (-1) "é")", "print 1; stop; print 2",
      "if false then { if true then print 1 } else print 2", "def f() {}; def g() { f() }; print len([f(), g()])",
      "def one() { return 1 }; def lost() { one() }; print lost() do { one() } do { return <3001> } do {}",
      "print <2412b> <3626bp01> <3901> <33085> <98368> <3901>; x = <3901>; print x (x <3001>) == x",
      "print (unset <3001>) unset; print 1 - (2 - 3) (-(1 + 2))",
      "submodel a { n = n + 1; if n == 2 then continue; if n == 5 then break; if n == 7 then return n; run a }\n"
      "def f() { for i in 9 { run a; print i }; print n; while true { run a } }\nprint f()",
      "model \"m\" {\n| 1 4 1 2 3 0 0 1 0 1 0 -1 0 0 2412b.dat\n| 1 16 0 0 0 2 0 0 0 1 0 0 0 -1 3001.dat\n}\n"
      "model \"empty\" {\n}\nprint <m> in 1 name(<m>) <m> == <m> <empty> 1");
  CAPTURE(source);
  CHECK(check_all_spellings("odd.l", source));
}

TEST_CASE("each short form of text does the same in bricks") {
  const char* const source =
      GENERATE("a = [1, 2]; def i() { print 0; return 1 }; a[i()] *= 1e1; a += [1_000]; print a",
               "a, (b, c) = 1, [2, 3]; a, b = b, a; for k, v in [a: b, c: [:]] then print k v",
               "print [x y if x else -1 for x in 3 if x != 1 for y in 2] [x: 1 for x in 2]",
               "n = 1; f = a => b => a + b + n; n = 9; print f(1)(2) sort([2, 1], x => -x) sort([[1, 1], [2]], len)",
               "print f(c = 5); def f(a = 1, b = 2, c = 3) { return a b c }",
               "sum = 1; items = 2; def dict() { return 3 }; def f(bind) { return () => bind }\n"
               "for k, v in [sum: items] then print k v dict() f(4)()",
               "submodel s { d += 1; if d < 3 then print [x do { run s } x for x in 2] }\nrun s");
  CAPTURE(source);
  CHECK(check_all_spellings("short.l", source));
}

TEST_CASE("bricks that call a function above its definition fail as text too") {
  CHECK(check_all_spellings("early.ldr",
                            bricks("main: toolbox ; print 1 ; call $f ( ) ; define $f @body ; body: print 2")));
}

TEST_CASE("a submodel that is both commands and a function's body lends its bricks to each") {
  CHECK(check_all_spellings("both.ldr", bricks("main: toolbox ; define $f @both ; @both ; call $f ( ) ; "
                                               "both: print @sum ; sum: 1 + 2")));
}

TEST_CASE("the check of a result tells programs apart") {
  CHECK(are_same("a = 1; print a (do { return a + 2 })", "b = 1; print b null b + 2"));
  CHECK_FALSE(are_same("a = 1; print a", "a = 1; print b"));
  CHECK_FALSE(are_same("print 1 - (2 - 3)", "print 1 - 2 - 3"));
  CHECK_FALSE(are_same("print 1 + 2", "print 1 - 2"));
  CHECK_FALSE(are_same("print args", "print a"));
  CHECK_FALSE(are_same("print <3001>", "print <3003>"));
  CHECK_FALSE(are_same("if a { print 1 }", "if a { print 2 }"));
}

}  // namespace llang::test
