#include "cli/ending.hpp"
#include "cli/job.hpp"
#include "cli/output_file.hpp"
#include "cli/watch.hpp"

namespace llang::cli {
namespace {

ExitStatus obey(const Options& options, Messages& messages) {
  UsedFiles files;
  if (options.verb == Verb::Help || options.verb == Verb::Version) {
    OutputFile("-", files).write(options.verb == Verb::Help ? help_text() : "lrun " LRUN_VERSION "\n");
    return ExitStatus::Success;
  }
  const Job job(options, messages);
  if (options.watch) return watch(job);
  const ExitStatus status = job.perform(files);
  job.view();
  return status;
}

}  // namespace
}  // namespace llang::cli

int main(int count, char** words) {
  using namespace llang::cli;
  occupy_standard_streams();
  handle_signals();
  handle_lack_of_memory();
  Messages messages;
  return static_cast<int>(conclude(messages, [&] {
    const std::vector<std::string> call(words + std::min(count, 1), words + count);
    messages.choose(colour_asked_for(call));
    return obey(parse_options(call), messages);
  }));
}
