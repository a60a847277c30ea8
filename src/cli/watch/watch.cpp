#include "cli/watch/watch.hpp"

#include "base/files.hpp"
#include "base/format.hpp"
#include "base/unicode.hpp"
#include "cli/output/page_files.hpp"
#include "cli/viewers/subprocess.hpp"
#include "cli/watch/watched_run.hpp"
#include "platform/paths.hpp"
#include "platform/system.hpp"

namespace llang::cli {
namespace {

bool is_asked_to_stop() { return platform::stop_request() != platform::StopRequest::None; }

class Watcher {
 public:
  Watcher(const Job& job, std::span<const std::string> words) : job_(&job), words_(words) {}

  ExitStatus watch() {
    constexpr std::chrono::milliseconds between_looks{40};
    Requests requests;
    const platform::Activity watching(job_->messages.interrupted("watching"), &requests);
    std::optional<platform::TemporaryPath> follow_script;
    if (const auto page = job_->page()) follow_script.emplace(follow_script_path(*page));
    run_.emplace(executable_, words_);
    while (!is_asked_to_stop()) {
      if (job_->destination == "-" && platform::has_lost_reader(platform::Stream::Output)) return ExitStatus::Success;
      platform::sleep_for(between_looks);
      follow_run();
      follow_viewer();
      follow_files();
    }
    run_.reset();
    return ExitStatus::Interrupted;
  }

 private:
  void follow_run() {
    const std::optional<platform::ProcessEnd> end = run_ ? run_->follow(files_) : std::nullopt;
    if (!end || is_asked_to_stop()) return;
    const bool has_result = run_->has_result();
    run_.reset();
    const std::string& destination = job_->destination;
    const std::string file_fate =
        has_result ? format("wrote {}; ", destination) : format("left {} as it was; ", destination);
    say(format("{}{}waiting for a save (Ctrl-C ends)", has_result ? "" : format("the run {}; ", in_words(*end)),
               destination == "-" ? "" : file_fate));
    if (!has_result || !job_->viewer || std::exchange(has_opened_viewer_, true)) return;
    try {
      viewer_ = start(viewing(*job_->viewer, job_->viewed, job_->options, job_->messages));
    } catch (const Failure& failure) {  // the user may still open the file
      job_->messages.report(failure.diagnostics.front());
    }
  }

  void follow_viewer() {
    const std::optional<platform::ProcessEnd> end = viewer_ ? viewer_->poll() : std::nullopt;
    if (!end) return;
    viewer_.reset();
    if (!end->is_success() && !is_asked_to_stop()) job_->messages.report(viewer_failed(*job_->viewer, *end));
  }

  void follow_files() {
    if (files_.look()) {
      run_.reset();
      is_due_ = true;
    }
    if (!is_due_ || !files_.have_settled() || is_asked_to_stop()) return;
    is_due_ = false;
    say(files_.last_changed() + " changed");
    files_.clear();
    run_.emplace(executable_, words_);
  }

  void say(const std::string& news) const { job_->messages.note("lrun: " + printable(news)); }

  const Job* job_;
  std::string executable_ = platform::own_executable();
  std::span<const std::string> words_;
  WatchedFiles files_;
  std::optional<WatchedRun> run_;
  bool is_due_ = false;
  bool has_opened_viewer_ = false;
  std::unique_ptr<platform::Process> viewer_;
};

}  // namespace

ExitStatus watch(const Job& job, std::span<const std::string> words) {
  if (const std::optional<ExitStatus> status = perform_if_watched(job)) return *status;
  // No save would mend what is wrong with the call itself.
  Disk named;
  for (const std::string& path : job.options.named_files()) {
    if (path != "-" && !platform::exists(path)) named.read(path);  // for its message
    if (path == "-" || !platform::identity_of(path)) {
      refuse_call(format("--watch cannot read {} again after a save", display_name(path)), "name an ordinary file");
    }
    named.expect(path);
  }
  named.protect(platform::identity_of(job.destination));
  return Watcher(job, words).watch();
}

}  // namespace llang::cli
