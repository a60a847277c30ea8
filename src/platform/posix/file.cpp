#include "platform/file.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include "platform/posix/descriptors.hpp"
#include "platform/posix/errors.hpp"

namespace llang::platform {
namespace {

int descriptor_of(const File& file) { return static_cast<int>(file.handle()); }

File checked(int descriptor) {
  if (descriptor < 0) throw_last_error();
  return File(descriptor);
}

struct stat status_of(const File& file) {
  struct stat status {};
  return fstat(descriptor_of(file), &status) == 0 ? status : decltype(status){};
}

// Whoever started lrun may have left a standard stream non-blocking.
void wait_until_ready(int descriptor, short events) {
  pollfd watched{descriptor, events, 0};
  poll(&watched, 1, -1);
}

// macOS reports nothing unless some event is asked for.
bool is_broken_pipe(int descriptor) {
  pollfd state{descriptor, POLLOUT, 0};
  return poll(&state, 1, 0) > 0 && (state.revents & (POLLERR | POLLHUP)) != 0;
}

}  // namespace

std::error_code write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = ::write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(static_cast<std::size_t>(written));
    } else if (errno == EAGAIN) {
      wait_until_ready(descriptor, POLLOUT);
    } else if (errno != EINTR) {
      return last_error();
    }
  }
  return {};
}

std::optional<std::string> identity_in(const struct stat& status) {
  if (!S_ISREG(status.st_mode)) return std::nullopt;
  return std::to_string(status.st_dev) + ':' + std::to_string(status.st_ino);
}

File File::open_to_read(const std::string& path) { return checked(open(path.c_str(), O_RDONLY | O_CLOEXEC)); }

File File::open_to_append(const std::string& path) {
  return checked(open(path.c_str(), O_WRONLY | O_APPEND | O_CREAT | O_CLOEXEC, 0600));
}

File File::open_standard(Stream stream) { return checked(fcntl(static_cast<int>(stream), F_DUPFD_CLOEXEC, 0)); }

std::size_t File::read(std::span<char> buffer) const {
  while (true) {
    const ssize_t count = ::read(descriptor_of(*this), buffer.data(), buffer.size());
    if (count >= 0) return static_cast<std::size_t>(count);
    if (errno != EINTR && errno != EAGAIN) throw_last_error();
    wait_until_ready(descriptor_of(*this), POLLIN);
  }
}

std::error_code File::write(std::string_view bytes) const { return write_all(descriptor_of(*this), bytes); }

std::error_code File::close() {
  if (handle_ == closed || ::close(static_cast<int>(std::exchange(handle_, closed))) == 0) return {};
  return last_error();
}

std::optional<std::uint64_t> File::size() const {
  const struct stat status = status_of(*this);
  return S_ISREG(status.st_mode) ? std::optional(static_cast<std::uint64_t>(status.st_size)) : std::nullopt;
}

std::optional<std::string> File::identity() const { return identity_in(status_of(*this)); }

bool File::is_terminal() const { return isatty(descriptor_of(*this)) != 0; }

bool File::is_device() const { return S_ISCHR(status_of(*this).st_mode); }

bool File::has_lost_reader() const { return is_broken_pipe(descriptor_of(*this)); }

bool has_lost_reader(Stream stream) { return is_broken_pipe(static_cast<int>(stream)); }

}  // namespace llang::platform
