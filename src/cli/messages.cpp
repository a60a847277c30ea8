#include "cli/messages.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <cstdlib>

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "cli/descriptor.hpp"

namespace llang::cli {
namespace {

constexpr std::string_view erase_line = "\r\x1b[K";

// A line that wrapped could not be erased. Characters from the first wide script on are taken to fill two columns.
std::string fit_terminal(std::string_view line) {
  constexpr char32_t first_wide = 0x1100;
  winsize window{};
  int room = (ioctl(STDERR_FILENO, TIOCGWINSZ, &window) == 0 && window.ws_col != 0 ? window.ws_col : 80) - 1;
  std::string fitted;
  for (const char32_t code : to_code_points(line)) {
    room -= code < first_wide ? 1 : 2;
    if (room < 0) break;
    append_utf8(fitted, code);
  }
  return fitted;
}

bool is_in_background() {
  const pid_t foreground = tcgetpgrp(STDERR_FILENO);
  return foreground > 0 && foreground != getpgrp();
}

}  // namespace

std::string environment(const char* name) {
  const char* const value = std::getenv(name);
  return value != nullptr ? value : "";
}

Messages::Messages(ColourChoice colour) : can_redraw_(isatty(STDERR_FILENO) != 0 && environment("TERM") != "dumb") {
  choose(colour);
}

void Messages::choose(ColourChoice colour) {
  has_colour_ =
      colour == ColourChoice::Auto ? can_redraw_ && environment("NO_COLOR").empty() : colour == ColourChoice::Always;
}

void Messages::report(const Diagnostic& diagnostic) { put(render(diagnostic, has_colour_)); }

void Messages::report(const Diagnostics& diagnostics) {
  for (const Diagnostic& diagnostic : diagnostics) report(diagnostic);
}

void Messages::note(std::string_view line) { put(std::string(line) + '\n'); }

void Messages::show_progress(std::string_view line) {
  if (!can_redraw_ || is_in_background()) return;
  write_all(STDERR_FILENO, std::string(erase_line) + fit_terminal(printable(line)));
  shows_progress_ = true;
}

void Messages::clear_progress() {
  if (std::exchange(shows_progress_, false)) write_all(STDERR_FILENO, erase_line);
}

void Messages::clear_progress_before(int descriptor) {
  if (shows_progress_ && isatty(descriptor) != 0) clear_progress();
}

std::string Messages::interrupted(std::string_view doing) const {
  return std::string(can_redraw_ ? erase_line : "") + render(error(format("interrupted while {}", doing)), has_colour_);
}

void Messages::put(std::string_view text) {
  clear_progress();
  write_all(STDERR_FILENO, text);
}

}  // namespace llang::cli
