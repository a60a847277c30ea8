// What the output formats make of an animation.

#include <nlohmann/json.hpp>
#include <string>

#include "support/catch.hpp"
#include "support/running.hpp"

namespace llang::test {
namespace {

Outcome run_animation(const std::string& source, Format format, std::optional<std::uint64_t> frame) {
  Setup setup;
  setup.options.format = format;
  setup.options.frame = frame;
  return run_text(source, setup);
}

nlohmann::json parts_of_animation(const std::string& source, std::optional<std::uint64_t> frame = {}) {
  return nlohmann::json::parse(run_animation(source, Format::Json, frame).output)["parts"];
}

TEST_CASE("JSON gives each part's frame, but only where there are several to tell apart") {
  const std::string source = "print <3001>; step(); frame(); print <3002>; frame()";
  const nlohmann::json all = parts_of_animation(source);
  CHECK(all[0]["frame"] == 1);
  CHECK(all[1]["frame"] == 2);
  CHECK(all[1]["step"] == 3);
  CHECK(parts_of_animation(source, 2) == parts_of_animation("print <3002>"));
  CHECK(parts_of_animation(source, last_frame) == parts_of_animation("print <3002>"));
  CHECK_FALSE(parts_of_animation("print <3002>")[0].contains("frame"));
}

TEST_CASE("JSON lists the frames that have a time, after the parts") {
  const auto json = [](const std::string& source, std::optional<std::uint64_t> frame = {}) {
    return nlohmann::json::parse(run_animation(source, Format::Json, frame).output);
  };
  const std::string timed = "print <3001>; frame(0.5); print <3002>; frame(); frame(2)";
  const nlohmann::json plain = json("print <3001>; frame(); print <3002>; frame(); frame()");
  CHECK(json(timed)["frame_times"].dump() == R"([{"frame":1,"seconds":0.5},{"frame":3,"seconds":2}])");
  CHECK(json(timed)["parts"] == plain["parts"]);
  CHECK_FALSE(plain.contains("frame_times"));
  CHECK_FALSE(json(timed, 1).contains("frame_times"));
}

TEST_CASE("the times that JSON holds back count as the run's memory") {
  Setup setup;
  setup.options.format = Format::Json;
  setup.options.max_memory = 1U << 20U;
  const Outcome outcome = run_text("while true { frame(1) }", setup);
  CHECK(outcome.status == 1);
  CHECK(nlohmann::json::parse(outcome.output)["frame_times"].size() > 1000);
}

TEST_CASE("the last frame comes alone, however large those before it") {
  const std::string source = "for t in 3 { for x in 3000 { print at x, t, 0, <3005> }; frame() }; step()";
  CHECK(run_animation(source, Format::Ldraw, last_frame).output == run_animation(source, Format::Ldraw, 3).output);
}

TEST_CASE("an endless animation ends with the frame that was asked for") {
  CHECK(transcript(run_animation("t = 0; while true { t += 1; print t; frame() }", Format::Text, 5)) == "5\n");
}

TEST_CASE("after an error, the last frame is the one that was being printed") {
  const Outcome outcome = run_animation("print 1; frame(); print 2; fail(3)", Format::Text, last_frame);
  CHECK(outcome.status == 1);
  CHECK(outcome.output == "2\n");
}

}  // namespace
}  // namespace llang::test
