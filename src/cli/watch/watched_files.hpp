#pragma once

#include <chrono>
#include <map>
#include <string>

namespace llang::cli {

// A text that changes whenever the file at that path is written, replaced, deleted or made, in any letter case.
std::string stamp_of(const std::string& path);

// The files that a run used or looked for, and how they stood then. They are polled, because that works alike for every
// way of saving, through links, and on network folders.
class WatchedFiles {
 public:
  // The first stamp of a path counts, since the run may have read it right then.
  void add(const std::string& path, const std::string& stamp) { stamps_.try_emplace(path, stamp); }
  void clear() { stamps_.clear(); }

  // Whether any has changed since it was added, or since the last look.
  bool look();
  // Whether the changes seem to be over: an editor may save in several writes.
  [[nodiscard]] bool have_settled() const { return std::chrono::steady_clock::now() >= settled_at_; }
  [[nodiscard]] const std::string& last_changed() const { return last_changed_; }

 private:
  std::map<std::string, std::string> stamps_;
  std::string last_changed_;
  std::chrono::steady_clock::time_point settled_at_;
};

}  // namespace llang::cli
