#pragma once

#include <optional>
#include <string_view>

// Standard error, where messages go.
namespace llang::platform {

// UTF-8. It touches no heap, so a signal handler may call it.
void write_to_standard_error(std::string_view text);
// Whether it is a terminal that obeys escape sequences, for colour and for erasing a line.
bool terminal_obeys_escapes();
std::optional<int> terminal_width();
// Whether the terminal is in use by another job.
bool is_in_background();
// Whether all three streams are a window that was opened for lrun alone, as Windows does for a double click or a drop.
bool terminal_closes_with_process();

}  // namespace llang::platform
