#include "base/unicode.hpp"
#include "check/check.hpp"
#include "check/marked_model.hpp"
#include "cli/verbs.hpp"

namespace llang::cli {
namespace {

using runtime::Format;

// With --format json, -o takes the report, unless its name asks for a model.
bool wants_marked_model(const Context& context) {
  const Options& options = context.options;
  if (options.format != Format::Json) return context.wants_model() || options.format == Format::Ldraw;
  const std::string name = to_lower(options.output.value_or(""));
  return name.ends_with(".ldr") || name.ends_with(".mpd");
}

void print(std::string_view text, UsedFiles& files) {
  OutputFile standard_output("-", files);
  standard_output.write(text);
  standard_output.commit();
}

}  // namespace

ExitStatus check_verb(Context& context) {
  const Options& options = context.options;
  const auto load = [&](const syntax::StepListener& listener) { return context.read_program(listener); };
  const check::Report report = check::check(options.program, load, context.map);
  const bool wants_marks = wants_marked_model(context);
  // A program with errors has had no chance to do this.
  context.output.protect_used_files();
  if (options.format != Format::Json) {
    context.messages.report(report.diagnostics);
  } else if (wants_marks) {
    print(as_json(report), context.files);
  } else {
    context.write(as_json(report));
  }
  if (!wants_marks) return report.status;

  if (!report.bricks && report.status == ExitStatus::Success) {
    throw Failure(ExitStatus::WrongCall,
                  error("the text form has no bricks to mark", "make them with lrun build, and check that model",
                        {display_name(options.program)}));
  }
  // All is said, but the file of -o must stay as it was.
  if (!report.bricks || report.status == ExitStatus::WrongCall) throw Failure(report.status, Diagnostics{});
  const std::string model = check::marked_model(*report.bricks, report.marks, context.map);
  context.output.protect_used_files();
  context.write(model);
  return report.status;
}

}  // namespace llang::cli
