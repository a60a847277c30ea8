#include "cli/output_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <charconv>
#include <climits>
#include <cstring>

#include "base/format.hpp"

namespace llang::cli {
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

OutputFile::OutputFile(std::string path, const UsedFiles& used) : path_(std::move(path)), used_(&used) {
  const std::string target = follow_links(path_);
  if (const std::optional<int> number = descriptor_named_by(target)) {
    identity_ = identity_of(*number);
    descriptor_ = Descriptor(fcntl(*number, F_DUPFD_CLOEXEC, 0));
  } else if (identity_ = identity_of(target); identity_ || (access(target.c_str(), F_OK) != 0 && errno == ENOENT)) {
    open_replacement(target);
  } else {
    descriptor_ = Descriptor(open(target.c_str(), O_WRONLY | O_NOCTTY | O_CLOEXEC));
  }
  if (descriptor() < 0) refuse(errno);
  protect_used_files();
}

void OutputFile::open_replacement(const std::string& target) {
  target_ = target;
  struct stat old {};
  const bool exists = stat(target.c_str(), &old) == 0;
  // A rename would get past a file's being read-only.
  if (exists && access(target.c_str(), W_OK) != 0) refuse(errno);
  std::string name;
  struct stat taken {};
  for (int attempt = 0; name.empty() || lstat(name.c_str(), &taken) == 0; ++attempt) {
    name = format("{}.lrun-{}-{}.tmp", folder_part(target), getpid(), attempt);
  }
  replacement_.emplace(name);
  descriptor_ = Descriptor(open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, exists ? 0600 : 0666));
  if (descriptor() < 0 || !exists) return;
  // Only root may keep another's ownership, and some file systems have neither owners nor modes.
  const bool keeps_group = fchown(descriptor(), old.st_uid, old.st_gid) == 0 ||
                           fchown(descriptor(), static_cast<uid_t>(-1), old.st_gid) == 0;
  fchmod(descriptor(), old.st_mode & (keeps_group ? 0777U : 0707U));
}

void OutputFile::write(std::string_view bytes) {
  protect_used_files();
  const int cause = write_all(descriptor(), bytes);
  // Ctrl-C ends a pipe's reader too, and the run has yet to say where it was.
  if (cause == 0 || (cause == EPIPE && stop_signal() != 0)) return;
  if (cause == EPIPE) throw ClosedPipe{};
  refuse(cause);
}

void OutputFile::commit() {
  protect_used_files();
  if (const int cause = descriptor_.close(); cause != 0) refuse(cause);
  if (replacement_ && rename(replacement_->path().c_str(), target_.c_str()) != 0) refuse(errno);
}

void OutputFile::refuse(int cause) const {
  const std::string name = path_ == "-" ? "to standard output" : path_;
  const bool is_folder_at_fault = cause == EACCES && identity_ && replacement_;
  throw Failure(ExitStatus::WrongCall,
                error(format("cannot write {}: {}", name, std::strerror(cause)),
                      is_folder_at_fault ? "-o replaces the file, so its folder must be writable; > does not" : ""));
}

}  // namespace llang::cli
