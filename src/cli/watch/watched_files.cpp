#include "cli/watch/watched_files.hpp"

#include <algorithm>

#include "base/file_names.hpp"
#include "base/format.hpp"
#include "base/unicode.hpp"
#include "cli/disk.hpp"
#include "platform/paths.hpp"

namespace llang::cli {
namespace {

constexpr std::chrono::milliseconds quiet_after_a_write{100};
// A file that is gone or empty is most likely halfway through a save.
constexpr std::chrono::milliseconds quiet_after_a_loss{1000};
constexpr std::string_view missing_stamp = "missing";
constexpr std::string_view empty_stamp = "empty";

std::optional<std::string> exact_stamp(const std::string& path) {
  const std::optional<platform::FileVersion> version = platform::version_of(path);
  if (!version) return std::nullopt;
  return version->size == 0 ? std::string(empty_stamp) : format("{} {}", version->size, version->stamp);
}

}  // namespace

std::string stamp_of(const std::string& path) {
  if (auto stamp = exact_stamp(path)) return *stamp;
  const std::string folder(folder_of(path));
  const std::string name = to_lower(file_name_of(path));
  for (const std::string& entry : Disk().list(folder)) {
    if (to_lower(entry) == name) return exact_stamp(folder + entry).value_or(std::string(missing_stamp));
  }
  return std::string(missing_stamp);
}

bool WatchedFiles::look() {
  bool has_changed = false;
  std::chrono::milliseconds quiet = quiet_after_a_write;
  for (auto& [path, known] : stamps_) {
    std::string stamp = stamp_of(path);
    if (stamp == known) continue;
    if (stamp == missing_stamp || stamp == empty_stamp) quiet = quiet_after_a_loss;
    known = std::move(stamp);
    last_changed_ = path;
    has_changed = true;
  }
  if (has_changed) settled_at_ = std::chrono::steady_clock::now() + quiet;
  return has_changed;
}

}  // namespace llang::cli
