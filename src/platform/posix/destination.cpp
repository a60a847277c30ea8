#include "platform/destination.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <charconv>
#include <climits>
#include <cstdio>

#include "platform/paths.hpp"
#include "platform/posix/errors.hpp"

namespace llang::platform {
namespace {

// With its last slash, so that a name can be added.
std::string folder_part(const std::string& path) { return path.substr(0, path.find_last_of('/') + 1); }

// /dev/stdout is a link to one of these. It means the open file as it stands, even if that is a regular one.
std::optional<int> descriptor_named_by(std::string_view path) {
  if (path == "-") return STDOUT_FILENO;
  for (const std::string_view folder : {"/dev/fd/", "/proc/self/fd/"}) {
    if (!path.starts_with(folder)) continue;
    int number = 0;
    const char* const end = path.data() + path.size();
    const auto [stop, failure] = std::from_chars(path.data() + folder.size(), end, number);
    if (failure == std::errc{} && stop == end) return number;
  }
  return std::nullopt;
}

// The last link's target need not exist. In a circle of links this gives up, and opening the result says why.
std::string follow_links(std::string path) {
  constexpr int most_links = 64;
  for (int links = 0; links < most_links && !descriptor_named_by(path); ++links) {
    std::array<char, PATH_MAX> target{};
    if (readlink(path.c_str(), target.data(), target.size() - 1) < 0) break;
    const std::string folder = folder_part(path);
    path = (target[0] == '/' ? "" : folder.empty() ? "./" : folder) + target.data();
  }
  return path;
}

}  // namespace

void Destination::open(const std::string& path) {
  target_ = follow_links(path);
  if (const std::optional<int> number = descriptor_named_by(target_)) {
    file_ = File(fcntl(*number, F_DUPFD_CLOEXEC, 0));
    if (file_.handle() == File::closed) throw_last_error();
    identity_ = file_.identity();
    return;
  }
  identity_ = identity_of(target_);
  if (identity_ || (access(target_.c_str(), F_OK) != 0 && errno == ENOENT)) return open_replacement();
  file_ = File(::open(target_.c_str(), O_WRONLY | O_NOCTTY | O_CLOEXEC));
  if (file_.handle() == File::closed) throw_last_error();
}

void Destination::open_replacement() {
  struct stat old {};
  const bool is_there = stat(target_.c_str(), &old) == 0;
  // A rename would get past a file's being read-only.
  if (is_there && access(target_.c_str(), W_OK) != 0) throw_last_error();
  std::string name;
  struct stat taken {};
  for (int attempt = 0; name.empty() || lstat(name.c_str(), &taken) == 0; ++attempt) {
    name = folder_part(target_) + ".lrun-" + std::to_string(getpid()) + '-' + std::to_string(attempt) + ".tmp";
  }
  replacement_.emplace(name);
  const int descriptor = ::open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, is_there ? 0600 : 0666);
  if (descriptor < 0) throw_last_error();
  file_ = File(descriptor);
  if (!is_there) return;
  // Only root may keep another's ownership, and some file systems have neither owners nor modes.
  const bool keeps_group =
      fchown(descriptor, old.st_uid, old.st_gid) == 0 || fchown(descriptor, static_cast<uid_t>(-1), old.st_gid) == 0;
  fchmod(descriptor, old.st_mode & (keeps_group ? 0777U : 0707U));
}

void Destination::commit() {
  if (const std::error_code cause = file_.close()) throw std::system_error(cause);
  if (replacement_ && std::rename(replacement_->path().c_str(), target_.c_str()) != 0) throw_last_error();
}

}  // namespace llang::platform
