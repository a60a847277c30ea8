#include "cli/watch.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <array>
#include <cerrno>
#include <cstring>

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "cli/descriptor.hpp"
#include "cli/ending.hpp"
#include "cli/signals.hpp"
#include "cli/watched_files.hpp"

namespace llang::cli {
namespace {

using Clock = std::chrono::steady_clock;

constexpr int look_milliseconds = 40;
constexpr std::chrono::milliseconds time_to_make_way{250};

// One run of the job, in a process of its own, so that it can be ended whatever it is doing. It reports through a pipe
// in fields that end in a zero byte: a path and its stamp for each file, and an empty pair once it has a result.
class Attempt {
 public:
  explicit Attempt(const Job& job) {
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0) refuse_to_start();
    reports_ = Descriptor(ends[0]);
    const Descriptor to_watcher(ends[1]);
    for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
    fcntl(reports_.number(), F_SETFL, O_NONBLOCK);
    process_ = fork();
    if (process_ < 0) refuse_to_start();
    if (process_ == 0) _exit(static_cast<int>(perform(job, to_watcher.number())));
  }
  Attempt(const Attempt&) = delete;
  Attempt& operator=(const Attempt&) = delete;
  ~Attempt() { stop(SIGTERM); }

  // Waits a moment for reports. Gives the run's outcome once it has ended.
  std::optional<std::string> follow(WatchedFiles& files) {
    pollfd readable{reports_.number(), POLLIN, 0};
    poll(&readable, 1, look_milliseconds);
    std::optional<std::string> outcome = outcome_of(process_);
    if (outcome) process_ = 0;
    take_reports(files);
    return outcome;
  }

  // After Ctrl-C the run may take its time to say where it was. After a save, the next run is waiting.
  void stop(int signal) {
    if (process_ == 0) return;
    kill(process_, signal);
    for (const auto deadline = Clock::now() + time_to_make_way; !outcome_of(process_); poll(nullptr, 0, 2)) {
      if (stop_signal() == 0 && Clock::now() > deadline) kill(process_, stop_at_once);
    }
    process_ = 0;
  }

  [[nodiscard]] bool has_result() const { return has_result_; }

 private:
  [[noreturn]] static void refuse_to_start() {
    throw Failure(ExitStatus::WrongCall, error(format("cannot start a run: {}", std::strerror(errno))));
  }

  ExitStatus perform(const Job& job, int to_watcher) {
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGTERM);
#endif
    reports_.close();
    const auto report = [&](const std::string& path, const std::string& stamp) {
      write_all(to_watcher, path + '\0' + stamp + '\0');
    };
    return conclude(job.messages, [&] {
      UsedFiles files([&](const std::string& path) {
        if (!path.empty() && path.find('\0') == std::string::npos) report(path, stamp_of(path));
      });
      const ExitStatus status = job.perform(files);
      report("", "");
      return status;
    });
  }

  void take_reports(WatchedFiles& files) {
    std::array<char, 4096> chunk{};
    ssize_t count = 0;
    while ((count = read(reports_.number(), chunk.data(), chunk.size())) > 0) {
      unread_.append(chunk.data(), static_cast<std::size_t>(count));
    }
    if (count == 0) reports_.close();
    std::size_t begin = 0;
    for (std::size_t middle = 0, end = 0; (middle = unread_.find('\0', begin)) != std::string::npos &&
                                          (end = unread_.find('\0', middle + 1)) != std::string::npos;
         begin = end + 1) {
      if (middle == begin) has_result_ = true;
      if (middle != begin) files.add(&unread_[begin], &unread_[middle + 1]);
    }
    unread_.erase(0, begin);
  }

  pid_t process_ = 0;
  Descriptor reports_;
  std::string unread_;
  bool has_result_ = false;
};

class Watcher {
 public:
  explicit Watcher(const Job& job) : job_(&job) {}

  ExitStatus watch() {
    const Activity watching(job_->messages.interrupted("watching"), Activity::Stops::Patiently);
    attempt_.emplace(*job_);
    while (stop_signal() == 0) {
      if (job_->destination == "-" && has_lost_reader(STDOUT_FILENO)) return ExitStatus::Success;
      if (attempt_) {
        follow_attempt();
      } else {
        poll(nullptr, 0, look_milliseconds);
      }
      follow_viewer();
      follow_files();
    }
    if (attempt_) attempt_->stop(stop_signal());
    return ExitStatus::Interrupted;
  }

 private:
  void follow_attempt() {
    const std::optional<std::string> outcome = attempt_->follow(files_);
    if (!outcome || stop_signal() != 0) return;
    const bool has_result = attempt_->has_result();
    attempt_.reset();
    const std::string& destination = job_->destination;
    const std::string file_fate =
        has_result ? format("wrote {}; ", destination) : format("left {} as it was; ", destination);
    say(format("{}{}waiting for a save (Ctrl-C ends)", has_result ? "" : format("the run {}; ", *outcome),
               destination == "-" ? "" : file_fate));
    if (has_result && job_->viewer && !std::exchange(has_opened_viewer_, true)) {
      viewer_ = start(viewing(*job_->viewer, destination, true, job_->messages));
    }
  }

  void follow_viewer() {
    const std::optional<std::string> outcome = viewer_ != 0 ? outcome_of(viewer_) : std::nullopt;
    if (!outcome) return;
    viewer_ = 0;
    if (!outcome->empty() && stop_signal() == 0) job_->messages.report(viewer_failed(*job_->viewer, *outcome));
  }

  void follow_files() {
    if (files_.look()) {
      attempt_.reset();
      is_due_ = true;
    }
    if (!is_due_ || !files_.have_settled() || stop_signal() != 0) return;
    is_due_ = false;
    say(files_.last_changed() + " changed");
    files_.clear();
    attempt_.emplace(*job_);
  }

  void say(const std::string& news) const { job_->messages.note("lrun: " + printable(news)); }

  const Job* job_;
  WatchedFiles files_;
  std::optional<Attempt> attempt_;
  bool is_due_ = false;
  bool has_opened_viewer_ = false;
  pid_t viewer_ = 0;
};

}  // namespace

ExitStatus watch(const Job& job) {
  // No save would mend what is wrong with the call itself.
  UsedFiles named;
  for (const std::string& path : job.options.named_files()) {
    if (path != "-" && access(path.c_str(), F_OK) != 0) named.read(path);  // for its message
    if (path == "-" || !identity_of(path)) {
      throw Failure(
          ExitStatus::WrongCall,
          error(format("--watch cannot read {} again after a save", display_name(path)), "name an ordinary file"));
    }
    named.expect(path);
  }
  named.protect(identity_of(job.destination));
  return Watcher(job).watch();
}

}  // namespace llang::cli
