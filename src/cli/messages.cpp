#include "cli/messages.hpp"

#include <utility>

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "platform/system.hpp"
#include "platform/terminal.hpp"

namespace llang::cli {
namespace {

constexpr std::string_view erase_line = "\r\x1b[K";

// A line that wrapped could not be erased. Characters from the first wide script on are taken to fill two columns.
std::string fit_terminal(std::string_view line) {
  constexpr char32_t first_wide = 0x1100;
  int room = platform::terminal_width().value_or(80) - 1;
  std::string fitted;
  for (const char32_t code : to_code_points(line)) {
    room -= code < first_wide ? 1 : 2;
    if (room < 0) break;
    append_utf8(fitted, code);
  }
  return fitted;
}

}  // namespace

ColourChoice colour_asked_for(std::span<const std::string> words) {
  ColourChoice colour = ColourChoice::Auto;
  for (std::size_t at = 0; at < words.size() && words[at] != "--"; ++at) {
    const std::string word = words[at] == "--color" && at + 1 < words.size() ? "--color=" + words[at + 1] : words[at];
    if (word == "--color=auto") colour = ColourChoice::Auto;
    if (word == "--color=always") colour = ColourChoice::Always;
    if (word == "--color=never") colour = ColourChoice::Never;
  }
  return colour;
}

Messages::Messages(ColourChoice colour) : can_redraw_(platform::terminal_obeys_escapes()) { choose(colour); }

void Messages::choose(ColourChoice colour) {
  has_colour_ = colour == ColourChoice::Auto ? can_redraw_ && platform::environment("NO_COLOR").empty()
                                             : colour == ColourChoice::Always;
}

void Messages::report(const Diagnostic& diagnostic) { put(render(diagnostic, has_colour_)); }

void Messages::report(const Diagnostics& diagnostics) {
  for (const Diagnostic& diagnostic : diagnostics) report(diagnostic);
}

void Messages::note(std::string_view line) { put(std::string(line) + '\n'); }

void Messages::show_progress(std::string_view line) {
  if (!can_redraw_ || platform::is_in_background()) return;
  platform::write_to_standard_error(std::string(erase_line) + fit_terminal(printable(line)));
  shows_progress_ = true;
}

void Messages::clear_progress() {
  if (std::exchange(shows_progress_, false)) platform::write_to_standard_error(erase_line);
}

void Messages::clear_progress_before(const platform::File& file) {
  if (shows_progress_ && file.is_terminal()) clear_progress();
}

std::string Messages::interrupted(std::string_view doing) const {
  return std::string(can_redraw_ ? erase_line : "") + render(error(format("interrupted while {}", doing)), has_colour_);
}

void Messages::put(std::string_view text) {
  clear_progress();
  has_said_anything_ = true;
  platform::write_to_standard_error(text);
}

}  // namespace llang::cli
