#include "cli/arguments/help.hpp"
#include "cli/exit_status.hpp"
#include "cli/installation.hpp"
#include "cli/job.hpp"
#include "cli/output/output_file.hpp"
#include "cli/viewers/desktop.hpp"
#include "cli/watch/watch.hpp"
#include "platform/system.hpp"

namespace llang::cli {
namespace {

ExitStatus answer(std::span<const std::string> words, Messages& messages) {
  messages.choose(colour_asked_for(words));
  const Options options = parse_options(words);
  Disk disk;
  if (options.help || options.version) {
    const std::string found = options.verbose ? what_was_found(options) : "";
    OutputFile("-", disk).write(options.help ? help_text() : "lrun " LRUN_VERSION "\n" + found);
    return ExitStatus::Success;
  }
  const Job job(options, messages);
  if (options.watch) return watch(job, words);
  const ExitStatus status = job.perform(disk);
  job.view();
  return status;
}

}  // namespace
}  // namespace llang::cli

int main(int count, char** words) {
  using namespace llang;
  platform::prepare_process();
  platform::handle_interrupts();
  cli::handle_lack_of_memory();
  cli::Messages messages;
  const std::vector<std::string> line = platform::command_line(count, words);
  const bool is_from_desktop = cli::is_from_desktop(line);
  const auto work = [&] { return cli::answer(is_from_desktop ? cli::call_for_dropped(line) : line, messages); };
  const ExitStatus status = cli::exit_status_of(messages, work);
  if (is_from_desktop && status != ExitStatus::Interrupted) cli::keep_window_open(messages);
  return static_cast<int>(status);
}
