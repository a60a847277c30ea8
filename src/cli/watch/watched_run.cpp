#include "cli/watch/watched_run.hpp"

#include <array>

#include "base/format.hpp"
#include "cli/viewers/subprocess.hpp"
#include "platform/system.hpp"

namespace llang::cli {
namespace {

constexpr const char* reports_variable = "LRUN_WATCH_REPORTS";

}  // namespace

WatchedRun::WatchedRun(const std::string& executable, std::span<const std::string> words) {
  const std::string path = folder_.file("reports");
  platform::File::open_to_append(path);
  reports_ = platform::File::open_to_read(path);
  platform::Invocation invocation{{executable}, {format("{}={}", reports_variable, path)}};
  invocation.words.insert(invocation.words.end(), words.begin(), words.end());
  invocation.shares_output = true;
  child_ = start(invocation);
}

std::optional<platform::ProcessEnd> WatchedRun::follow(WatchedFiles& files) {
  // Asked first, so that no report can come after the end.
  std::optional<platform::ProcessEnd> end = child_->poll();
  std::array<char, 4096> chunk{};
  while (const std::size_t count = reports_.read(chunk)) unread_.append(chunk.data(), count);
  std::size_t begin = 0;
  for (std::size_t middle = 0, last = 0; (middle = unread_.find('\0', begin)) != std::string::npos &&
                                         (last = unread_.find('\0', middle + 1)) != std::string::npos;
       begin = last + 1) {
    if (middle == begin) has_result_ = true;
    if (middle != begin) files.add(&unread_[begin], &unread_[middle + 1]);
  }
  unread_.erase(0, begin);
  return end;
}

// After Ctrl-C the run may take its time to say where it was. After a save, the next run is waiting.
void WatchedRun::stop() {
  using namespace std::chrono_literals;
  const platform::StopRequest request = platform::stop_request();
  if (request == platform::StopRequest::CtrlC) {
    child_->interrupt();
  } else {
    child_->terminate();
  }
  for (const auto deadline = std::chrono::steady_clock::now() + 250ms; !child_->poll(); platform::sleep_for(2ms)) {
    if (request == platform::StopRequest::None && std::chrono::steady_clock::now() > deadline) child_->kill();
  }
}

std::optional<ExitStatus> perform_if_watched(const Job& job) {
  const std::string reports_path = platform::environment(reports_variable);
  if (reports_path.empty()) return std::nullopt;
  platform::follow_parent();
  const platform::File reports = platform::File::open_to_append(reports_path);
  const auto report = [&](const std::string& path, const std::string& stamp) {
    if (const std::error_code cause = reports.write(path + '\0' + stamp + '\0')) {
      throw Failure(ExitStatus::WrongCall, error(format("cannot write {}: {}", reports_path, cause.message())));
    }
  };
  Disk disk([&](const std::string& path) {
    if (!path.empty() && path.find('\0') == std::string::npos) report(path, stamp_of(path));
  });
  const ExitStatus status = job.perform(disk);
  report("", "");
  return status;
}

}  // namespace llang::cli
