#include "base/files.hpp"
#include "base/format.hpp"
#include "cli/arguments/help.hpp"
#include "cli/commands/commands.hpp"
#include "cli/context.hpp"
#include "platform/paths.hpp"

namespace llang::cli {

ExitStatus run_command(Context& context) {
  const Options& options = context.options;
  if (options.operand.find_first_of("./") == std::string::npos && !platform::exists(options.operand)) {
    const std::string help = suggest_command(options.operand);
    if (!help.empty()) refuse_call(format("{} is no file and no command", options.operand), help);
  }
  const ProgramHandle program = context.load_program();
  RunOptions run = options.run;
  run.format = options.format.value_or(Format::Ldraw);
  if (options.input) {
    const platform::Activity reading = context.reading(*options.input);
    context.interpreter().load_input(*options.input, run);
  }

  const platform::Activity running(context.messages.interrupted("running " + display_name(options.operand)),
                                   &context.requests);
  context.interpreter().run(program, run);
  context.messages.clear_progress();
  return ExitStatus::Success;
}

}  // namespace llang::cli
