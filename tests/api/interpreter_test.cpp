#include <thread>

#include "support/catch.hpp"
#include "support/running.hpp"

namespace llang::test {
namespace {

// Calls a function whenever the program logs with debug(...).
class ListeningHost : public RecordingHost {
 public:
  using RecordingHost::RecordingHost;

  void note(std::string_view /*line*/) override { on_note(); }
  [[nodiscard]] std::string name_of(Setting /*setting*/) const override { return "the slider"; }

  std::function<void()> on_note;
};

Failure failure_of(Interpreter& interpreter, const std::string& path, const RunOptions& options) {
  try {
    interpreter.run(interpreter.load(path), options);
  } catch (const Failure& failure) {
    return failure;
  }
  return {ExitStatus::Success, error("it did not fail")};
}

TEST_CASE("a program can be run again, and starts afresh") {
  MemoryFiles files{{"count.l", "if args { n = 5 }\nn = n + 1\nprint n \" \" random 1000000"}};
  RecordingHost host(files);
  Interpreter interpreter(host);
  const ProgramHandle program = interpreter.load("count.l");
  const auto output_with = [&](const std::string& argument) {
    interpreter.run(program, {.arguments = {argument}, .format = Format::Text, .seed = 1});
    return std::exchange(host.outcome.output, {});
  };
  const std::string first = output_with("");
  CHECK(first.starts_with("1 "));
  CHECK(output_with("yes") == "6" + first.substr(1));
  CHECK(output_with("") == first);
}

TEST_CASE("runs on two threads keep their own limits and results") {
  const std::string source = "l = []\nfor i in 50000 { l = l + [[i]] }\nprint len(l)";
  Setup tight;
  tight.options.max_memory = 100'000;
  Outcome refused;
  std::thread other([&] { refused = run_text(source, tight); });
  const Outcome allowed = run_text(source);
  other.join();
  CHECK(transcript(allowed) == "50000\n");
  CHECK(refused.status == 1);
}

TEST_CASE("an interrupt ends only its own host's run") {
  MemoryFiles files{{"endless.l", "print \"so far\"\ndebug(1)\nwhile true { n = 1 }"}};
  ListeningHost host(files);
  Outcome other;
  host.on_note = [&] {
    host.requests.add(Requests::Interrupt);
    other = run_text("for i in 1000 { n = i }\nprint n");
  };
  Interpreter interpreter(host);
  CHECK(failure_of(interpreter, "endless.l", {.format = Format::Text}).status == ExitStatus::Interrupted);
  CHECK(host.outcome.output == "so far\n");
  CHECK(transcript(other) == "999\n");
}

TEST_CASE("a run that a host starts within another leaves that one its limit and its place") {
  MemoryFiles files{{"outer.l", "def grow() {\n  debug(1)\n  return fill(100000, 0)\n}\nl = grow()"}};
  ListeningHost host(files);
  Outcome inner;
  host.on_note = [&] { inner = run_text("print len(fill(100000, 0))\nprint 1 / 0"); };
  Interpreter interpreter(host);
  const Diagnostic cause = failure_of(interpreter, "outer.l", {.max_memory = 100'000}).diagnostics.front();
  CHECK(inner.output == "100000\n");
  CHECK(cause.place.line == 3);
  CHECK(cause.notes.size() == 1);
  CHECK(cause.help == "raise the limit with the slider");
}

TEST_CASE("a host with no parts library is warned of a wanted list's colours, and of what it lacks") {
  MemoryFiles files{
      {"model.ldr", "1 330 0 0 0 1 0 0 0 1 0 0 0 1 3007.dat\n1 4 0 0 0 1 0 0 0 1 0 0 0 1 4100418f.dat\n"}};
  RecordingHost host(files);
  Interpreter interpreter(host, {.is_library_partial = true});
  const ModelHandle model = interpreter.load_model("model.ldr");
  interpreter.inventory(model, InventoryFormat::BrickLink);
  CHECK(host.outcome.messages.find("3007  Olive Green  not known") != std::string::npos);
  CHECK(host.outcome.messages.find("4100418f  Red  no BrickLink number") != std::string::npos);
  CHECK(interpreter.inspect(model).doubtful_colours == 1);
}

}  // namespace
}  // namespace llang::test
