// A call without a command line: on Windows, a double click on lrun.exe or a file dropped on it. Its window would close
// the moment lrun ends, with whatever is written there.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "cli/messages.hpp"

namespace llang::cli {

bool is_from_desktop(std::span<const std::string> words);
// The words of the call that runs the file and shows its result. Throws a Failure unless there is just one file.
std::vector<std::string> call_for_dropped(std::span<const std::string> files);
// Waits for the Enter key, if there is anything to read.
void keep_window_open(Messages& messages);

}  // namespace llang::cli
