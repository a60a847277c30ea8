#include "support/running.hpp"

#include "cli/arguments/setting_flags.hpp"

namespace llang::test {

std::string RecordingHost::name_of(Setting setting) const { return std::string(cli::flag_for(setting)); }

Outcome run_file(MemoryFiles& files, const std::string& path, const Setup& setup) {
  RecordingHost recorder(files);
  try {
    LoadOptions loading{setup.include_folders};
    if (!setup.part_map.empty()) files.contents[loading.part_maps.emplace_back("map.json")] = setup.part_map;
    Interpreter interpreter(recorder, loading);
    const ProgramHandle program = interpreter.load(path);
    RunOptions options = setup.options;
    if (!setup.input.empty()) options.input = interpreter.load_model(setup.input);
    interpreter.run(program, options);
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
