#include "platform/terminal.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include "platform/posix/descriptors.hpp"
#include "platform/system.hpp"

namespace llang::platform {

void write_to_standard_error(std::string_view text) { write_all(STDERR_FILENO, text); }

bool terminal_obeys_escapes() { return isatty(STDERR_FILENO) != 0 && environment("TERM") != "dumb"; }

std::optional<int> terminal_width() {
  winsize window{};
  if (ioctl(STDERR_FILENO, TIOCGWINSZ, &window) != 0 || window.ws_col == 0) return std::nullopt;
  return window.ws_col;
}

bool is_in_background() {
  const pid_t foreground = tcgetpgrp(STDERR_FILENO);
  return foreground > 0 && foreground != getpgrp();
}

bool terminal_closes_with_process() { return false; }

}  // namespace llang::platform
