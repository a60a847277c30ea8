#include "tree/builtins.hpp"

#include <fstream>
#include <set>

#include "base/format.hpp"
#include "support/catch.hpp"

namespace llang::tree {
namespace {

TEST_CASE("the manual's tables have the row of each built-in, and no other") {
  std::set<std::string> rows;
  std::ifstream manual(LRUN_SOURCE_DIR "/docs/builtins.md");
  for (std::string line; std::getline(manual, line);) {
    if (line.starts_with("| `")) rows.insert(line);
  }
  for (const BuiltIn& builtin : builtins) {
    const std::string row = format("| `{}` | {} |", signature(builtin), builtin.gives);
    INFO("docs/builtins.md needs the row " << row);
    CHECK(rows.erase(row) == 1);
  }
  CAPTURE(rows);
  CHECK(rows.empty());
}

TEST_CASE("each built-in has a test") {
  for (const BuiltIn& builtin : builtins) {
    const std::string path = format(LRUN_SOURCE_DIR "/tests/language/builtins/{}.l", builtin.name);
    INFO(path);
    CHECK(std::ifstream(path).good());
  }
}

TEST_CASE("a built-in's parameters say how many arguments it takes") {
  const auto counts = [](std::uint32_t id) {
    std::string taken;
    for (std::size_t count = 0; count < 6; ++count) {
      if (builtins[id].parameters.accept(count)) taken += std::to_string(count);
    }
    return taken;
  };
  CHECK(counts(builtin_id("step")) == "0");
  CHECK(counts(builtin_id("range")) == "123");
  CHECK(counts(builtin_id("move")) == "24");
  CHECK(counts(builtin_id("option")) == "234");
  CHECK(counts(builtin_id("dict")) == "024");
  CHECK(counts(builtin_id("zip")) == "2345");
}

}  // namespace
}  // namespace llang::tree
