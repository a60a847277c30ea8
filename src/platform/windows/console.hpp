// A console deals in UTF-16, whatever its code page, while lrun's text is UTF-8.
#pragma once

#include <span>
#include <string_view>

#include "platform/windows/win32.hpp"

namespace llang::platform {

bool is_console(HANDLE handle);
// Touches no heap.
std::error_code write_to_console(HANDLE console, std::string_view text);
// A line, or 0 bytes for Ctrl-Z.
std::size_t read_from_console(HANDLE console, std::span<char> buffer);

}  // namespace llang::platform
