#include "platform/system.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <climits>
#include <cstdlib>

#include "platform/posix/errors.hpp"
#include "platform/posix/time_zone.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#endif
#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

namespace llang::platform {

void prepare_process() {
  // If the caller closed a standard stream, the next file opened would take its place, and receive its bytes. So the
  // place is filled, the wrong way round, so that using the stream still fails.
  for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; ++stream) {
    if (fcntl(stream, F_GETFD) < 0) open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
#ifdef __GLIBC__
  // Threads seldom allocate. An arena for each would reserve address space that `ulimit -v` may not allow.
  mallopt(M_ARENA_MAX, 1);
  // Until it has taken back a large block, glibc returns any 128 KiB that are free to the system. A program that builds
  // a text again and again would have them mapped anew each time.
  void* volatile large = std::malloc(std::size_t{1} << 20);  // NOLINT(*-no-malloc)
  std::free(large);                                          // NOLINT(*-no-malloc)
  // libzip converts the date of every entry. With no TZ, each such call asks the disk whether the zone has changed,
  // which is most of the time that opening a parts library takes.
  setenv("TZ", std::string(own_time_zone.substr(3)).c_str(), 0);
#endif
}

std::vector<std::string> command_line(int count, char** words) { return {words + std::min(count, 1), words + count}; }

std::string environment(const char* name) {
  const char* const value = std::getenv(name);
  return value != nullptr ? value : "";
}

std::string home_folder() { return environment("HOME"); }

std::string own_executable() {
  std::array<char, PATH_MAX> link{"/proc/self/exe"};
#ifdef __APPLE__
  std::uint32_t size = link.size();
  _NSGetExecutablePath(link.data(), &size);
#endif
  std::array<char, PATH_MAX> path{};
  if (realpath(link.data(), path.data()) == nullptr) throw_last_error();
  return path.data();
}

bool has_display() {
  return this_system == System::MacOs || !environment("DISPLAY").empty() || !environment("WAYLAND_DISPLAY").empty();
}

}  // namespace llang::platform
