// What a host learns of a program's options.

#include <string>
#include <vector>

#include "support/catch.hpp"
#include "support/running.hpp"

namespace llang::test {
namespace {

class OptionsHost : public RecordingHost {
 public:
  using RecordingHost::RecordingHost;

  void option(const Option& option) override { options.push_back(option); }

  std::vector<Option> options;
};

TEST_CASE("a host is told of each option once, in the order they are asked for") {
  MemoryFiles files{{"main.l", R"(for i in 2 { option("height", 12, 1, 40); option("lean", 1, 0, 2.5) }
                                  option("piece", <3001>, [<3001>, <3003>]); option("lit", true))"}};
  OptionsHost host(files);
  Interpreter interpreter(host);
  interpreter.run(interpreter.load("main.l"), {.option_values = {{"height", "20"}}});
  REQUIRE(host.options.size() == 4);
  const Option& height = host.options[0];
  CHECK(std::vector{height.name, height.default_value, height.value, height.least, height.most} ==
        std::vector<std::string>{"height", "12", "20", "1", "40"});
  CHECK(height.kind == Option::Kind::Integer);
  CHECK(host.options[1].kind == Option::Kind::Real);
  CHECK(host.options[2].kind == Option::Kind::Part);
  CHECK(host.options[2].choices == std::vector<std::string>{"3001", "3003"});
  CHECK(host.options[3].kind == Option::Kind::Boolean);
  CHECK(host.options[3].value == "true");
}

}  // namespace
}  // namespace llang::test
