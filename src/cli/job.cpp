#include "cli/job.hpp"

#include <unistd.h>

#include "base/deep_stack.hpp"
#include "base/format.hpp"
#include "cli/picture.hpp"
#include "cli/verbs.hpp"

namespace llang::cli {

Job::Job(const Options& call, Messages& standard_error)
    : options(call), messages(standard_error), destination(options.output.value_or("-")) {
  if (options.wants_picture()) renderer_ = choose_renderer();
  if (!options.view) return;
  viewer = choose_viewer(options.wants_picture());
  if (!options.output) destination = file_for_viewing(options.program.empty() ? "parts" : options.program);
  if (destination == "-" || (access(destination.c_str(), F_OK) == 0 && !identity_of(destination))) {
    throw Failure(ExitStatus::WrongCall, error(format("--view cannot show {}, which is no ordinary file", destination),
                                               "name a file with -o, or leave -o out"));
  }
}

ExitStatus Job::perform(UsedFiles& files) const {
  for (const std::string& path : options.named_files()) files.expect(path);
  const Activity opening(messages.interrupted("opening " + destination), Activity::Stops::AtOnce);
  if (!renderer_) return perform_into(destination, files);
  OutputFile picture(destination, files);
  const Darkroom darkroom;
  const ExitStatus status = perform_into(darkroom.model_path(), files);
  picture.write(darkroom.develop(*renderer_, messages));
  picture.commit();
  return status;
}

ExitStatus Job::perform_into(const std::string& path, UsedFiles& files) const {
  OutputFile output(path, files);
  const Activity working(messages.interrupted("working on " + display_name(options.program)), Activity::Stops::AtOnce);
  ExitStatus status = ExitStatus::Success;
  run_on_deep_stack([&] {
    Context context(options, files, messages, output);
    status = dispatch(context);
  });
  if (stop_signal() != 0) throw Failure(ExitStatus::Interrupted, error("interrupted in the program's last step"));
  output.commit();
  return status;
}

void Job::view() const {
  if (!viewer) return;
  const Activity waiting(messages.interrupted("waiting for the viewer"), Activity::Stops::Patiently);
  const std::string outcome = run_to_end(viewing(*viewer, destination, false, messages));
  if (!outcome.empty()) throw Failure(ExitStatus::WrongCall, viewer_failed(*viewer, outcome));
}

}  // namespace llang::cli
