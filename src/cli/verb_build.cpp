#include "build/build.hpp"
#include "cli/verbs.hpp"

namespace llang::cli {

ExitStatus build_verb(Context& context) {
  const Options& options = context.options;
  const build::Built built = build::build(context.load_program(), context.map, options.program);
  for (const Diagnostic& warning : built.warnings) context.messages.report(warning);
  context.write(built.model);
  return ExitStatus::Success;
}

}  // namespace llang::cli
