#include "cli/job.hpp"

#include "base/files.hpp"
#include "base/format.hpp"
#include "cli/commands.hpp"
#include "cli/context.hpp"
#include "cli/output_kind.hpp"
#include "cli/picture.hpp"
#include "cli/subprocess.hpp"
#include "cli/temporary_folder.hpp"
#include "platform/paths.hpp"

namespace llang::cli {

Job::Job(const Options& call, Messages& standard_error)
    : options(call), messages(standard_error), destination(options.output.value_or("-")) {
  const bool is_picture = output_kind(options) == OutputKind::Picture;
  if (is_picture) renderer_ = choose_renderer();
  if (!options.view) return;
  viewer = choose_viewer(is_picture);
  if (!options.output) destination = file_for_viewing(options.operand.empty() ? "parts" : options.operand);
  if (destination == "-" || (platform::exists(destination) && !platform::identity_of(destination))) {
    refuse_call(format("--view cannot show {}, which is no ordinary file", destination),
                "name a file with -o, or leave -o out");
  }
}

ExitStatus Job::perform(Disk& disk) const {
  for (const std::string& path : options.named_files()) disk.expect(path);
  const platform::Activity opening(messages.interrupted("opening " + destination));
  const OutputKind kind = output_kind(options);
  if (kind == OutputKind::AsWritten) return perform_into(destination, disk);

  OutputFile output(destination, disk);
  TemporaryFolder folder;
  const std::string model = folder.file("output.ldr");
  const ExitStatus status = perform_into(model, disk);
  switch (kind) {
    case OutputKind::AsWritten: break;
    case OutputKind::Picture: output.write(render_picture(*renderer_, model, folder, messages)); break;
  }
  output.commit();
  return status;
}

ExitStatus Job::perform_into(const std::string& path, Disk& disk) const {
  OutputFile output(path, disk);
  const platform::Activity working(messages.interrupted("working on " + display_name(options.operand)));
  Context context(options, disk, messages, output);
  const ExitStatus status = options.command->perform(context);
  if (platform::stop_request() != platform::StopRequest::None) {
    throw Failure(ExitStatus::Interrupted, error("interrupted in the program's last step"));
  }
  output.commit();
  return status;
}

void Job::view() const {
  if (!viewer) return;
  const platform::ProcessEnd end =
      run_to_end(viewing(*viewer, destination, false, messages), messages, "waiting for the viewer");
  if (!end.is_success()) throw Failure(ExitStatus::WrongCall, viewer_failed(*viewer, end));
}

}  // namespace llang::cli
