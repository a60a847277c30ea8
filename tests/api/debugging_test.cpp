#include <fstream>
#include <set>
#include <sstream>

#include "base/lines.hpp"
#include "support/catch.hpp"
#include "support/running.hpp"

namespace llang::test {
namespace {

const char* const doubling = R"(def double(n) {
  twice = n * 2
  return twice
}
for i in 2 {
  x = double(i + 5)
  print x
}
if x > 0 then print <3001> <3002>
)";

class Debugged {
 public:
  explicit Debugged(const std::string& source, const std::string& path = "test.l")
      : files_{{path, source}}, program_(interpreter_.load(path)), listing(interpreter_.list(program_, "test.ldr")) {}

  Debugging run(std::optional<PauseAt> goal, RunOptions options = {}) {
    Debugging debugging{std::move(goal)};
    options.debugging = &debugging;
    host_.outcome = {};
    interpreter_.run(program_, options);
    return debugging;
  }

  [[nodiscard]] const Listing::Command& command(CommandId site) const {
    const auto found = std::ranges::find(listing.commands, site, &Listing::Command::site);
    REQUIRE(found != listing.commands.end());
    return *found;
  }

  // Each place where it pauses, when it goes on from the pause before.
  std::vector<Listing::Command> pauses(PauseAt goal) {
    std::vector<Listing::Command> all;
    for (Debugging at = run(goal); at.is_paused; at = run(goal)) {
      all.push_back(command(at.sites.back()));
      goal.after = at.step;
    }
    return all;
  }

  std::string lines(const PauseAt& goal) {
    std::string all;
    for (const Listing::Command& place : pauses(goal)) all += std::to_string(place.line);
    return all;
  }

  [[nodiscard]] std::string values(const Debugging& at) const {
    std::set<std::string> sorted;
    for (const Debugging::Value& value : at.values) {
      const std::string& name = listing.variables[value.variable].name;
      if (name != "double") sorted.insert(name + "=" + value.shown + " ");
    }
    std::string all;
    for (const std::string& one : sorted) all += one;
    return all;
  }

  [[nodiscard]] const std::string& output() const { return host_.outcome.output; }

 private:
  MemoryFiles files_;
  RecordingHost host_{files_};
  Interpreter interpreter_{host_};
  ProgramHandle program_;

 public:
  Listing listing;
};

TEST_CASE("stepping visits every step, and stepping over stays out of calls") {
  Debugged program(doubling);
  CHECK(program.lines({}) == "156237562379");
  CHECK(program.lines({.depth = 1}) == "15675679");
  const CommandId in_function = std::ranges::find(program.listing.commands, 3U, &Listing::Command::line)->site;
  CHECK(program.lines({.depth = 0, .breakpoints = {in_function}}) == "33");
  CHECK(program.lines({.depth = 1, .breakpoints = {in_function}}) == "1563756379");
}

TEST_CASE("a submodel that is run twice can be stepped over") {
  Debugged program("run twice\nrun twice\nsubmodel twice {\n  print 1\n}\n");
  CHECK(program.lines({}) == "1424");
  CHECK(program.lines({.depth = 1}) == "12");
}

TEST_CASE("a pause has the variables, the calls and a whole model of what was printed") {
  Debugged program(doubling);
  const Debugging at = program.run(PauseAt{.after = 9}, {.format = Format::Json});
  CHECK(program.values(at) == "i=1 n=6 twice=12 x=10 ");
  REQUIRE(at.sites.size() == 2);
  CHECK(program.command(at.sites[0]).line == 6);
  CHECK(program.command(at.sites[1]).line == 3);
  CHECK(at.prints.back().end == 2);
  CHECK(program.output().ends_with("\n]}\n"));
}

TEST_CASE("a pause in an arrow function shows the value that it captured") {
  Debugged program("n = 1\nf = x => x + n\nn = 2\nprint f(5)\n");
  const std::string values = program.values(program.run(PauseAt{.after = 4}));
  CHECK(values.ends_with(" n=1 x=5 "));
  CHECK(values.find("n=2") == std::string::npos);
}

TEST_CASE("a comprehension's variable shows while it runs, also from a call, and not after") {
  Debugged program("def double(n) { return n * 2 }\nall = [double(i) for i in [7]]\nprint all\n");
  CHECK(program.values(program.run(PauseAt{.after = 2})) == "i=7 ");
  CHECK(program.values(program.run(PauseAt{.after = 3})) == "i=7 n=7 ");
  CHECK(program.values(program.run(PauseAt{.after = 4})).find("i=") == std::string::npos);
}

TEST_CASE("a local hides the global of its name, but a caller's local does not") {
  Debugged program("n = 1\ndef double() { print n }\ndef f(n) { double() }\nf(2)\n");
  CHECK(program.values(program.run(PauseAt{.after = 4})).ends_with("f n=2 "));
  CHECK(program.values(program.run(PauseAt{.after = 5})).ends_with("f n=1 "));
}

TEST_CASE("a call in a loop's condition is made from the loop") {
  Debugged program("def more() { return n < 2 }\nwhile more() {\n  n += 1\n}\n");
  const CommandId in_function = 13;
  PauseAt goal{.depth = 0, .breakpoints = {in_function}};
  std::string callers;
  for (Debugging at = program.run(goal); at.is_paused; at = program.run(goal)) {
    callers += std::to_string(program.command(at.sites.front()).line);
    goal.after = at.step;
  }
  CHECK(callers == "222");
}

TEST_CASE("a pause shows a list that a call is about to change") {
  Debugged program("def add(l) {\n  return l + [2]\n}\nall = [1]\nall = add(all)\n");
  CHECK(program.values(program.run(PauseAt{.after = 3})).find("all=") != std::string::npos);
}

TEST_CASE("an option that a paused run has not come to is no mistake") {
  Debugged program("name = \"size\"\nprint option(name, 1)");
  CHECK(program.run(PauseAt{}, {.option_values = {{"size", "2"}}}).is_paused);
}

TEST_CASE("each part is traced to its print, where a run can pause") {
  Debugged program(doubling);
  const Debugging whole = program.run(std::nullopt);
  CHECK(!whole.is_paused);
  CHECK(program.output() == run_text(doubling, {.options = {}}).output);
  REQUIRE(whole.prints.size() == 2);
  CHECK(program.command(whole.prints[0].site).line == 7);
  CHECK(whole.prints[0].end == 4);
  CHECK(program.command(whole.prints[1].site).line == 9);
  CHECK(whole.prints[1].end == 6);
  CHECK(program.values(program.run(PauseAt{.depth = 0, .part = 1})) == "i=0 x=10 ");
  CHECK(program.values(program.run(PauseAt{.depth = 0, .part = 2})) == "i=1 x=12 ");
}

TEST_CASE("a text and its bricks pause at the same bricks, and have the same heads") {
  Debugged text(doubling);
  CHECK(!text.listing.text);
  Debugged bricks(text.listing.bricks, "test.ldr");
  const auto steps = [](Debugged& program) {
    std::string all;
    for (const Listing::Command& at : program.pauses({})) all += at.submodel + ":" + std::to_string(at.step) + " ";
    return all;
  };
  CHECK(steps(text).starts_with(":2 :3 block-2.ldr:1 double.ldr:1 double.ldr:2 "));
  CHECK(steps(text) == steps(bricks));
  for (const Listing::Variable& variable : bricks.listing.variables) {
    const auto same = std::ranges::find(text.listing.variables, variable.name, &Listing::Variable::name);
    REQUIRE(same != text.listing.variables.end());
    CHECK(same->head == variable.head);
  }
  for (const Listing::Command& at : bricks.pauses({})) {
    std::string_view rest = *bricks.listing.text;
    for (std::uint32_t line = 1; line < at.line; ++line) take_line(rest);
    CHECK(take_line(rest).find("# step " + std::to_string(at.step)) != std::string_view::npos);
  }
}

TEST_CASE("the vocabulary has the grammar's words, and the built-ins") {
  std::ostringstream grammar;
  grammar << std::ifstream(LRUN_SOURCE_DIR "/src/text/parse/grammar.cpp").rdbuf();
  const std::string source = grammar.str();
  std::set<std::string> in_grammar;
  constexpr std::string_view opening = "word(\"";
  for (std::size_t at = source.find(opening); at != std::string::npos; at = source.find(opening, at)) {
    at += opening.size();
    in_grammar.insert(source.substr(at, source.find('"', at) - at));
  }
  const Vocabulary words = vocabulary();
  CHECK(std::set(words.keywords.begin(), words.keywords.end()) == in_grammar);
  CHECK(words.builtins.at(1).name + "(" + words.builtins.at(1).parameters + ")" == "slice(x, from, to)");
}

}  // namespace
}  // namespace llang::test
