#include "tree/effects.hpp"

#include "base/format.hpp"
#include "support/catch.hpp"
#include "support/running.hpp"
#include "text/parse_text.hpp"

namespace llang::test {
namespace {

// Whether the program's last command can touch the last variable of that name.
bool last_command_touches(const std::string& source, const std::string& name) {
  MemoryFiles files;
  const tree::Program program = text::parse_text(source, "test.l", files);
  const auto variable =
      std::ranges::find(program.variables.rbegin(), program.variables.rend(), name, &tree::Variable::name);
  REQUIRE(variable != program.variables.rend());
  const tree::Effects effects(program, tree::find_uses(program));
  return effects.touches(effects.of(program.submodels[tree::Program::main].commands.back()),
                         static_cast<std::uint32_t>(program.variables.rend() - variable - 1));
}

TEST_CASE("a call touches what its function and that one's callees mention") {
  const std::string functions = "a = 1; b = 2; def inner() { return a }; def outer(n) { return inner() + outer(n) }\n";
  CHECK(last_command_touches(functions + "print outer(1)", "a"));
  CHECK(!last_command_touches(functions + "print outer(1)", "b"));
}

TEST_CASE("a call restores its parameters, so it does not touch them") {
  CHECK(!last_command_touches("def f(n) { n += 1; return n }; print f(1)", "n"));
  CHECK(!last_command_touches("n = 1; def f(global n) { return n }; print f(2)", "n"));
  CHECK(last_command_touches("n = 1; def f(global n) { return n }; def g() { return n }; print f(g())", "n"));
}

TEST_CASE("a variable or a key may hold any function that is passed around, and no other") {
  const std::string functions = "a = 1; b = 2; def f(x) { return a }; def g(x) { return b }; h = f; print g(1)\n";
  for (const char* const call : {"print h(1)", "print sort([1], h)"}) {
    CHECK(last_command_touches(functions + call, "a"));
    CHECK(!last_command_touches(functions + call, "b"));
  }
}

TEST_CASE("many functions neither blur the answer nor hide a touch") {
  std::string source = "a = 1; b = 2; def f0(x) { return a }\n";
  for (int n = 1; n <= 3'000; ++n) source += format("def f{}(x) {{ y = x; return f{}(y) }}\n", n, n - 1);
  source += "def other() { return b }; print f3000(1)";
  CHECK(last_command_touches(source, "a"));
  CHECK(!last_command_touches(source, "b"));
}

}  // namespace
}  // namespace llang::test
