#include "cli/job.hpp"

#include "base/file_names.hpp"
#include "base/files.hpp"
#include "base/format.hpp"
#include "cli/commands/commands.hpp"
#include "cli/context.hpp"
#include "cli/output/output_kind.hpp"
#include "cli/output/page_files.hpp"
#include "cli/viewers/subprocess.hpp"
#include "platform/paths.hpp"

namespace llang::cli {

namespace {

// Studio opens only its own saves, which the other editors cannot open.
OutputKind kind_for(const Viewer& viewer, OutputKind kind) {
  if (kind == OutputKind::Picture || kind == OutputKind::Instructions) return kind;
  switch (viewer.kind) {
    case Viewer::Kind::LdView:
    case Viewer::Kind::LeoCad: return OutputKind::AsWritten;
    case Viewer::Kind::Studio: return OutputKind::StudioSave;
    case Viewer::Kind::Browser: return OutputKind::Page;
    case Viewer::Kind::Other: break;
  }
  return kind;
}

ExitStatus perform_command(Context& context) {
  const platform::Activity working(context.messages.interrupted("working on " + display_name(context.options.operand)));
  const ExitStatus status = context.options.command->perform(context);
  if (platform::stop_request() != platform::StopRequest::None) {
    throw Failure(ExitStatus::Interrupted, error("interrupted in the program's last step"));
  }
  return status;
}

std::string drawn(std::string (Interpreter::*draw)(std::string, const DrawingOptions&), const std::string& model,
                  Context& context) {
  const Options& options = context.options;
  DrawingOptions drawing = options.drawing;
  const bool is_named =
      options.command->operand != Command::Operand::OptionalWord && platform::identity_of(options.operand);
  drawing.title = without_extension(file_name_of(is_named ? options.operand : options.output.value_or("")));
  drawing.max_parts = options.run.max_parts;
  const platform::Activity working(context.messages.interrupted("drawing the model"), &context.requests);
  std::string bytes = (context.interpreter().*draw)(model, drawing);
  context.messages.clear_progress();
  return bytes;
}

}  // namespace

Job::Job(const Options& call, Messages& standard_error)
    : options(call),
      messages(standard_error),
      destination(options.output.value_or("-")),
      viewed(destination),
      kind_(output_kind(options)),
      viewed_kind_(kind_) {
  if (options.view) viewer = choose_viewer(kind_);
  if (viewer) viewed_kind_ = kind_for(*viewer, kind_);
  if (page()) page_template_ = read_page_template();
  if (!viewer) return;
  if (!options.output || viewed_kind_ != kind_) {
    viewed = file_for_viewing(options.operand.empty() ? "parts" : options.operand, viewed_kind_);
  }
  if (!options.output) {
    destination = viewed;
    kind_ = viewed_kind_;
  }
  if (destination == "-" || (platform::exists(destination) && !platform::identity_of(destination))) {
    refuse_call(format("--view cannot show {}, which is no ordinary file", destination),
                "name a file with -o, or leave -o out");
  }
}

ExitStatus Job::perform(Disk& disk) const {
  for (const std::string& path : options.named_files()) disk.expect(path);
  const platform::Activity opening(messages.interrupted("opening " + destination));
  OutputFile output(destination, disk);
  Context context(options, disk, messages, output);
  if (viewer || kind_ != OutputKind::AsWritten) context.keep_result(kind_ == OutputKind::AsWritten);
  const ExitStatus status = perform_command(context);

  if (viewer && viewer->needs_library() && viewed_kind_ == OutputKind::AsWritten && context.has_result())
    context.interpreter().warn_of_missing_parts(context.result());
  if (kind_ != OutputKind::AsWritten) output.write(converted(context.result(), kind_, context));
  if (viewed != destination) {
    OutputFile copy(viewed, disk);
    copy.write(converted(context.result(), viewed_kind_, context));
    copy.commit();
  }
  output.commit();
  if (const auto path = page(); path && options.watch) write_follow_script(*path, context.result(), disk);
  return status;
}

std::optional<std::string> Job::page() const {
  if (kind_ == OutputKind::Page) return destination;
  return viewed_kind_ == OutputKind::Page ? std::optional(viewed) : std::nullopt;
}

std::string Job::converted(const std::string& model, OutputKind kind, Context& context) const {
  switch (kind) {
    case OutputKind::AsWritten: break;
    case OutputKind::Picture: return drawn(&Interpreter::picture, model, context);
    case OutputKind::Instructions: return drawn(&Interpreter::instructions, model, context);
    case OutputKind::StudioSave: return drawn(&Interpreter::studio_save, model, context);
    case OutputKind::Page:
      return context.interpreter().web_page(model,
                                            page_options(page_template_, page().value_or(""), model, options.watch));
  }
  return model;
}

void Job::view() const {
  if (!viewer) return;
  const platform::ProcessEnd end = run_to_end(viewing(*viewer, viewed, options, messages), messages);
  if (!end.is_success()) throw Failure(ExitStatus::WrongCall, viewer_failed(*viewer, end));
}

}  // namespace llang::cli
