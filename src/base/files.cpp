#include "base/files.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cerrno>
#include <cstring>
#include <filesystem>

#include "base/attention.hpp"
#include "base/format.hpp"
#include "base/limits.hpp"
#include "base/pages.hpp"
#include "llang/diagnostic.hpp"

namespace llang {
namespace {

[[noreturn]] void refuse_unreadable(const std::string& path, int cause) {
  throw Failure(ExitStatus::WrongCall,
                error(format("cannot read this file: {}", std::strerror(cause)), {}, {display_name(path)}));
}

class OpenFile {
 public:
  explicit OpenFile(const std::string& path)
      : descriptor_(path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
    if (descriptor_ < 0) refuse_unreadable(path, errno);
  }
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile() { close(descriptor_); }

  [[nodiscard]] int descriptor() const { return descriptor_; }

  // Whoever started lrun may have left its standard input non-blocking.
  void wait_for_bytes() const {
    pollfd watched{descriptor_, POLLIN, 0};
    poll(&watched, 1, -1);
  }

 private:
  int descriptor_;
};

}  // namespace

std::string display_name(const std::string& path) { return path == "-" ? "<stdin>" : path; }

void refuse_large_file(const std::string& path, const std::string& what) {
  throw Failure(ExitStatus::WrongProgram,
                error(format("{} more than the limit of {}", what, byte_size(limits::file_bytes)),
                      "split the model into several files", {display_name(path)}));
}

std::string Disk::read(const std::string& path) {
  const OpenFile file(path);
  std::string bytes;
  struct stat status {};
  if (fstat(file.descriptor(), &status) == 0 && S_ISREG(status.st_mode)) {
    if (static_cast<std::size_t>(status.st_size) > limits::file_bytes) refuse_large_file(path, "this file holds");
    reserve_in_huge_pages(bytes, static_cast<std::size_t>(status.st_size));
  }
  std::array<char, 65536> chunk;  // NOLINT(cppcoreguidelines-pro-type-member-init): read() fills it
  while (true) {
    const ssize_t count = ::read(file.descriptor(), chunk.data(), chunk.size());
    if (count == 0) return bytes;
    if (count < 0 && errno != EINTR && errno != EAGAIN) refuse_unreadable(path, errno);
    if (attention::take(attention::Interrupt)) {
      throw Failure(ExitStatus::Interrupted, error("interrupted while reading this file", {}, {display_name(path)}));
    }
    if (count < 0) {
      file.wait_for_bytes();
      continue;
    }
    const std::size_t size = bytes.size() + static_cast<std::size_t>(count);
    if (size > limits::file_bytes) refuse_large_file(path, "this file holds");
    if (size > bytes.capacity()) reserve_in_huge_pages(bytes, std::bit_ceil(size));
    bytes.append(chunk.data(), static_cast<std::size_t>(count));
  }
}

std::optional<std::string> Disk::identify(const std::string& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
  return format("{}:{}", status.st_dev, status.st_ino);
}

std::vector<std::string> Disk::list(const std::string& folder) {
  std::vector<std::string> names;
  std::error_code failed;
  for (std::filesystem::directory_iterator entry(folder.empty() ? "." : folder, failed), end; !failed && entry != end;
       entry.increment(failed)) {
    names.push_back(entry->path().filename().string());
  }
  std::ranges::sort(names);
  return names;
}

}  // namespace llang
