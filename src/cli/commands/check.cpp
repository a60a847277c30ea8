#include "base/files.hpp"
#include "cli/commands/commands.hpp"
#include "cli/context.hpp"

namespace llang::cli {
namespace {

// With --format json, -o takes the report, unless its name asks for a model.
bool wants_marked_model(const Context& context) {
  const Options& options = context.options;
  if (options.format != Format::Json) return context.wants_model() || options.format == Format::Ldraw;
  return options.output_ends_with(".ldr") || options.output_ends_with(".mpd");
}

CheckReport checked(Context& context) {
  const platform::Activity activity = context.reading(context.options.operand);
  return context.interpreter().check(context.options.operand, context.options.run.max_parts);
}

}  // namespace

ExitStatus check_command(Context& context) {
  const Options& options = context.options;
  const CheckReport report = checked(context);
  const bool wants_marks = wants_marked_model(context);
  context.output.protect_files_read();
  if (options.format != Format::Json) {
    context.messages.report(report.diagnostics);
  } else if (wants_marks) {
    OutputFile("-", context.disk).write(as_json(report.diagnostics));
  } else {
    context.write(as_json(report.diagnostics));
  }
  if (!wants_marks) return report.status;

  if (!report.marked_model && report.status == ExitStatus::Success) {
    throw Failure(ExitStatus::WrongCall,
                  error("the text form has no bricks to mark", "make them with lrun build, and check that model",
                        {display_name(options.operand)}));
  }
  // All is said, but the file of -o must stay as it was.
  if (!report.marked_model || report.status == ExitStatus::WrongCall) throw Failure(report.status, Diagnostics{});
  context.write(report.marked_model());
  return report.status;
}

}  // namespace llang::cli
