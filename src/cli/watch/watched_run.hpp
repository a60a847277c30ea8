// One run under --watch. It is a second lrun with the same words, so that it can be ended whatever it is doing.
//
// An environment variable tells that child that it is watched, and names a file for its reports. These are pairs of
// fields that end in a zero byte: a path and its stamp for each file that it reads or looks for, and an empty pair once
// it has delivered a result.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>

#include "cli/job.hpp"
#include "cli/temporary_folder.hpp"
#include "cli/watch/watched_files.hpp"
#include "platform/file.hpp"
#include "platform/process.hpp"

namespace llang::cli {

class WatchedRun {
 public:
  WatchedRun(const std::string& executable, std::span<const std::string> words);
  WatchedRun(const WatchedRun&) = delete;
  WatchedRun& operator=(const WatchedRun&) = delete;
  ~WatchedRun() { stop(); }

  // Adds the files reported so far. Gives the run's end once it has one.
  std::optional<platform::ProcessEnd> follow(WatchedFiles& files);
  [[nodiscard]] bool has_result() const { return has_result_; }

 private:
  void stop();

  TemporaryFolder folder_;
  platform::File reports_;
  std::string unread_;
  bool has_result_ = false;
  std::unique_ptr<platform::Process> child_;
};

// If this process is such a child: does the job once, and gives its status.
std::optional<ExitStatus> perform_if_watched(const Job& job);

}  // namespace llang::cli
