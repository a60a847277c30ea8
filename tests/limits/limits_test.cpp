// Each limit of docs/files.md, just under and just over. Those of files are in sizes_test.sh.

#include "base/limits.hpp"

#include "support/bricks.hpp"
#include "support/catch.hpp"
#include "support/running.hpp"

using namespace llang::test;
namespace limits = llang::limits;

namespace {

// The first message without its place and excerpt, and the last help; or the output, if all went well.
std::string verdict(const Outcome& outcome) {
  if (outcome.status == 0) return transcript(outcome);
  CHECK(outcome.status == 1);
  const std::string& text = outcome.messages;
  const std::size_t begin = text.find("error: ") + 7;
  return text.substr(begin, text.find('\n', begin) - begin);
}

// Blocks s1 to sN, each of which holds `copies` of the next. The last holds the shorthand.
std::string submodel_chain(std::size_t depth, const std::string& innermost, std::size_t copies = 1) {
  std::string text = "0 FILE s1\n";
  for (std::size_t level = 2; level <= depth; ++level) {
    const std::string name = "s" + std::to_string(level);
    text += repeated(part_line(name), copies) + "0 FILE " + name + '\n';
  }
  return text + bricks(innermost);
}

Outcome count_input(const std::string& model, std::uint64_t most_parts = llang::default_max_parts) {
  MemoryFiles files{{"count.l", "print len(input)"}, {"model.ldr", model}};
  Setup setup{.input = "model.ldr"};
  setup.options.max_parts = most_parts;
  return run_file(files, "count.l", setup);
}

std::string times(const std::string& shorthand, std::size_t count) { return repeated(bricks(shorthand), count); }

std::string too_deep(const std::string& what) { return what + " nested deeper than the limit of 1,000"; }

}  // namespace

TEST_CASE("nesting") {
  const std::size_t depth = GENERATE(values({limits::nesting, limits::nesting + 1, 10 * limits::nesting}));
  const auto expect = [&](const Outcome& outcome, const std::string& output, const std::string& what) {
    CAPTURE(depth, what);
    CHECK(verdict(outcome) == (depth <= limits::nesting ? output : too_deep(what)));
  };
  expect(run_model(bricks("@s1") + submodel_chain(depth, "print 1")), "1\n", "submodels are");
  expect(run_model(bricks("print @s1") + submodel_chain(depth, "1 + 1")), "2\n", "submodels are");
  expect(run_model(bricks("print @s1") + submodel_chain(depth, "<3001>")), "<s1>\n", "submodels are");
  expect(count_input(bricks("@s1") + submodel_chain(depth, "<3001>")), "1\n", "submodels are");
  expect(run_model(bricks("toolbox ; print") + times("(", depth) + bricks("1") + times(")", depth)), "1\n",
         "brackets are");
  expect(run_model(bricks("print") + times("-", depth) + bricks("1")), "1\n", "operators are");
  expect(run_model(times("if true then", depth) + bricks("print 1")), "1\n", "commands are");
  expect(run_text("a = 1; for i in " + std::to_string(depth) + " { a = [a] }; print a"), "1\n", "lists would be");
}

TEST_CASE("nestings that are each within the limit do not add up to a crash") {
  std::string model = bricks("toolbox ; print @s0");
  for (int level = 0; level < 40; ++level) {
    model += bricks("s" + std::to_string(level) + ":") + times("-", limits::nesting) +
             bricks("@s" + std::to_string(level + 1));
  }
  CHECK(verdict(run_model(model + bricks("s40: 7"))) == "7\n");
}

TEST_CASE("a long flat step is not nesting") {
  CHECK(verdict(run_model(bricks("$a = 1 ; print 0") + times("+ $a", 100'000))) == "100000\n");
  CHECK(verdict(run_model(bricks("print") + times("null", 100'000) + bricks("1"))) == "1\n");
}

TEST_CASE("calls in progress") {
  const auto recurse = [](std::size_t calls) {
    return verdict(run_text("def down(n) { if n > 1 then down(n - 1) }; down(" + std::to_string(calls) + "); print 1"));
  };
  const std::string refusal = "there are more calls in progress than the limit of 100,000";
  CHECK(recurse(limits::calls) == "1\n");
  CHECK(recurse(limits::calls + 1) == refusal);
  CHECK(verdict(run_model(bricks("main: @main"))) == refusal);
  CHECK(verdict(run_model(bricks("print @a a: 1 + @a"))) == refusal);
}

TEST_CASE("the walker's stack ends a recursion whose calls are deep in themselves") {
  CHECK(verdict(run_model(bricks("print @a a:") + times("-", limits::nesting) + bricks("@a"))) ==
        "the calls in progress fill the walker's stack, which has a limit of 256 MiB");
}

TEST_CASE("parts in a flattened model") {
  const std::string eight = bricks("@s1") + submodel_chain(4, "<3001>", 2);
  CHECK(verdict(count_input(eight, 8)) == "8\n");
  CHECK(verdict(count_input(eight, 7)) == "this model has more parts than the limit of 7");
  CHECK(count_input(eight, 7).messages.ends_with("help: raise the limit with --max-parts\n"));
}

TEST_CASE("a submodel that doubles 40 levels deep") {
  const std::string bricks_2_40 = submodel_chain(41, "<3001>", 2);
  const std::string refusal = "this model has more parts than the limit of 10,000,000";
  CHECK(verdict(count_input(bricks("@s1") + bricks_2_40)) == refusal);
  CHECK(verdict(run_model(bricks("print @s1") + bricks_2_40)) == refusal);
  CHECK(verdict(run_model(bricks("@s1 ; print 1") + bricks_2_40)) == "1\n");
  SECTION("that holds nothing") { CHECK(verdict(count_input(bricks("@s1") + submodel_chain(41, "", 2))) == "0\n"); }
  SECTION("that prints") {
    Setup setup;
    setup.options.max_parts = 1'000;
    CHECK(verdict(run_model(bricks("@s1") + submodel_chain(41, "print 1", 2), setup)) ==
          "the program has printed the limit of 1,000 parts");
  }
}

TEST_CASE("parts printed") {
  Setup setup;
  setup.options.max_parts = 3;
  CHECK(verdict(run_model(bricks("print 12 ; print 3"), setup)) == "12\n3\n");
  CHECK(verdict(run_model(bricks("print 12 ; print 34"), setup)) == "the program has printed the limit of 3 parts");
}

TEST_CASE("digits in an integer") {
  CHECK(verdict(run_text("print 9 * pow(10, 999999) > 0")) == "true\n");
  CHECK(verdict(run_text("print 10 * pow(10, 999999) > 0")) ==
        "this integer would have more digits than the limit of 1,000,000");
  CHECK(verdict(run_text("print " + std::string(limits::integer_digits, '9') + " % 10")) == "9\n");
  CHECK(verdict(run_text("print 1" + std::string(limits::integer_digits, '0'))) ==
        "this number has more digits than the limit of 1,000,000");
}

TEST_CASE("memory held by values") {
  Setup setup;
  setup.options.max_memory = limits::mebibyte;
  // An item takes 16 bytes.
  CHECK(verdict(run_text("print len(fill(65000, 0))", setup)) == "65000\n");
  CHECK(verdict(run_text("print len(fill(65537, 0))", setup)).ends_with("the limit of 1 MiB"));
  CHECK(verdict(run_model(bricks("$a = \"x\" ; while true $a = $a $a"), setup)).ends_with("the limit of 1 MiB"));
}

TEST_CASE("steps run") {
  Setup setup;
  setup.options.max_steps = 3;
  CHECK(verdict(run_model(times("print 1 ;", 3), setup)) == "1\n1\n1\n");
  CHECK(verdict(run_model(times("print 1 ;", 4), setup)) == "the program has run the limit of 3 steps");
}

TEST_CASE("coordinates") {
  const auto at = [](const std::string& x) { return count_input("1 4 " + x + " 0 0 1 0 0 0 1 0 0 0 1 3001.dat"); };
  CHECK(at("1000000000000000").output == "1\n");
  CHECK(at("1000000000000001").messages.ends_with("within the limit of 1,000,000,000,000,000 LDraw units, and save\n"));
  CHECK(run_text("print at pow(10, 15), 0, 0, 1").status == 0);
  CHECK(run_text("print at pow(10, 15) + 1, 0, 0, 1").status == 1);
}

TEST_CASE("messages") {
  const auto count = [](const std::string& model) {
    const std::string messages = run_model(model).messages;
    std::size_t found = 0;
    for (std::size_t at = 0; (at = messages.find("test.ldr:", at)) != std::string::npos; ++at) ++found;
    return found;
  };
  for (const std::string& fault : {bricks("= ;"), std::string("0 !LLANG TOKEN\n"), std::string("0 !LLANG WHAT\n")}) {
    CHECK(count(repeated(fault, limits::messages)) == limits::messages);
    CHECK(count(repeated(fault, limits::messages + 1)) == limits::messages);
  }
  CHECK(count(times("a:", 2 * limits::messages)) == limits::messages);
  CHECK(run_model(times("= ;", 101)).messages.find("note: 1 more step with errors not shown") != std::string::npos);
  CHECK(run_model(times("= ;", 10'001)).messages.find("note: at least 9,900 more steps") != std::string::npos);
}
