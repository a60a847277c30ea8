#include <sys/stat.h>
#include <unistd.h>

#include <chrono>

#include "base/format.hpp"
#include "cli/verbs.hpp"

namespace llang::cli {
namespace {

bool is_device(int descriptor) {
  struct stat status {};
  return fstat(descriptor, &status) == 0 && S_ISCHR(status.st_mode);
}

class CommandHost : public runtime::Host {
 public:
  explicit CommandHost(Context& context) : context_(&context) {}

  void write(std::string_view bytes) override { context_->write(bytes); }
  void warn(const Diagnostic& warning) override { context_->messages.report(warning); }
  void note(std::string_view line) override { context_->messages.note(line); }

  void progress(const runtime::Progress& progress) override {
    if (is_unheard()) throw ClosedPipe{};
    const auto taken = std::chrono::duration_cast<std::chrono::seconds>(std::chrono::steady_clock::now() - start_);
    context_->messages.show_progress(format("{} s, {} printed, at {}", taken.count(),
                                            counted(progress.parts_printed, "part"), describe(progress.place)));
  }

 private:
  // The reader of a trace may leave as well, but that must not cut short a model that is being kept.
  [[nodiscard]] bool is_unheard() const {
    const int output = context_->output.descriptor();
    return has_lost_reader(output) || (has_lost_reader(STDERR_FILENO) && is_device(output));
  }

  Context* context_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace

ExitStatus run_verb(Context& context) {
  const Options& options = context.options;
  if (options.program.find_first_of("./") == std::string::npos && access(options.program.c_str(), F_OK) != 0) {
    const std::string help = help_for_command(options.program);
    if (!help.empty()) {
      throw Failure(ExitStatus::WrongCall, error(format("{} is no file and no command", options.program), help));
    }
  }
  const syntax::Program program = context.load_program();
  runtime::RunOptions run = options.run;
  run.format = options.format.value_or(runtime::Format::Ldraw);
  if (options.input) run.input = context.load_model(*options.input);

  CommandHost host(context);
  const Activity running(context.messages.interrupted("running " + display_name(options.program)),
                         Activity::Stops::Patiently);
  runtime::run(program, context.map, run, host);
  context.messages.clear_progress();
  return ExitStatus::Success;
}

}  // namespace llang::cli
