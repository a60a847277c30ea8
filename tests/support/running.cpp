#include "support/running.hpp"

#include "api/load.hpp"

namespace llang::test {
namespace {

class Recorder : public runtime::Host {
 public:
  void write(std::string_view bytes) override { outcome.output += bytes; }
  void warn(const Diagnostic& diagnostic) override { outcome.messages += render(diagnostic); }
  void note(std::string_view line) override { outcome.messages.append(line).append("\n"); }

  Outcome outcome;
};

}  // namespace

Outcome run_file(FileSystem& files, const std::string& path, const Setup& setup) {
  Recorder recorder;
  try {
    partmap::PartMap map;
    if (!setup.part_map.empty()) map.overlay(setup.part_map, "map.json");
    const syntax::Program program = api::load_program(path, files, map, setup.include_folders);
    for (const Diagnostic& diagnostic : program.warnings) recorder.warn(diagnostic);
    runtime::RunOptions options = setup.options;
    if (!setup.input.empty()) options.input = ldraw::load_model(setup.input, files, setup.include_folders);
    runtime::run(program, map, options, recorder);
  } catch (const Failure& failure) {
    for (const Diagnostic& diagnostic : failure.diagnostics) recorder.warn(diagnostic);
    recorder.outcome.status = static_cast<int>(failure.status);
  }
  return recorder.outcome;
}

Outcome run_model(const std::string& bytes, const Setup& setup) {
  MemoryFiles files{{"test.ldr", bytes}};
  return run_file(files, "test.ldr", setup);
}

Outcome run_text(const std::string& source, const Setup& setup) {
  MemoryFiles files{{"test.l", source}};
  return run_file(files, "test.l", setup);
}

std::string transcript(const Outcome& outcome) { return outcome.messages + outcome.output; }

}  // namespace llang::test
