#include "cli/viewers/desktop.hpp"

#include <algorithm>
#include <array>

#include "base/format.hpp"
#include "cli/arguments/options.hpp"
#include "platform/terminal.hpp"

namespace llang::cli {

// A shortcut or a scheduled task also has a window of its own, but if it gives options it must not be kept waiting.
bool is_from_desktop(std::span<const std::string> words) {
  const auto is_full_path = [](const std::string& word) { return word.find(":\\") == 1 || word.starts_with("\\\\"); };
  return std::ranges::all_of(words, is_full_path) && platform::terminal_closes_with_process();
}

std::vector<std::string> call_for_dropped(std::span<const std::string> files) {
  if (files.empty()) {
    refuse_call("no program was named", "drop a Studio save on lrun.exe, or type lrun --help in a terminal");
  }
  if (files.size() > 1) refuse_call(format("{} files were dropped on lrun", files.size()), "drop one at a time");
  return {files[0], "--view"};
}

void keep_window_open(Messages& messages) {
  if (!messages.has_said_anything()) return;
  messages.note("\nPress Enter to close this window.");
  std::array<char, 256> line{};
  try {
    static_cast<void>(platform::File::open_standard(platform::Stream::Input).read(line));
  } catch (const std::system_error&) {
    return;  // the window is gone already
  }
}

}  // namespace llang::cli
