#include "cli/context.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "api/load.hpp"

namespace llang::cli {

Context::Context(const Options& call, UsedFiles& used_files, Messages& standard_error, OutputFile& result)
    : options(call), files(used_files), messages(standard_error), output(result) {
  for (const std::string& folder : options.include_folders) {
    if (access((folder + "/.").c_str(), X_OK) == 0) continue;
    const std::string cause = std::strerror(errno);
    throw Failure(ExitStatus::WrongCall, error("cannot look for submodels in this folder: " + cause, {}, {folder}));
  }
  for (const std::string& path : options.part_maps) {
    const Activity activity = reading(path);
    map.overlay(files.read(path), path);
  }
}

syntax::Program Context::read_program(const syntax::StepListener& listener) {
  const Activity activity = reading(options.program);
  syntax::Program program = api::load_program(options.program, files, map, options.include_folders, listener);
  output.protect_used_files();
  return program;
}

syntax::Program Context::load_program() {
  syntax::Program program = read_program();
  messages.report(program.warnings);
  return program;
}

std::shared_ptr<ldraw::Model> Context::load_model(const std::string& path) {
  const Activity activity = reading(path);
  return ldraw::load_model(path, files, options.include_folders);
}

void Context::write(std::string_view bytes) {
  messages.clear_progress_before(output.descriptor());
  output.write(bytes);
}

Activity Context::reading(const std::string& path) const {
  return {messages.interrupted("reading " + display_name(path)), Activity::Stops::AtOnce};
}

}  // namespace llang::cli
