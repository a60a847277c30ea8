#include "platform/windows/console.hpp"

#include <algorithm>
#include <array>

#include "platform/system.hpp"
#include "platform/terminal.hpp"

namespace llang::platform {
namespace {

constexpr std::size_t console_chunk = 4096;

bool continues_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80; }

}  // namespace

bool is_console(HANDLE handle) {
  DWORD mode = 0;
  return GetFileType(handle) == FILE_TYPE_CHAR && GetConsoleMode(handle, &mode) != 0;
}

std::error_code write_to_console(HANDLE console, std::string_view text) {
  std::array<wchar_t, console_chunk> wide{};
  while (!text.empty()) {
    std::size_t size = std::min(text.size(), wide.size());
    for (int step = 0; step < 3 && size < text.size() && continues_character(text[size]); ++step) --size;
    const int count = MultiByteToWideChar(CP_UTF8, 0, text.data(), static_cast<int>(size), wide.data(), console_chunk);
    DWORD written = 0;
    if (WriteConsoleW(console, wide.data(), static_cast<DWORD>(count), &written, nullptr) == 0) return last_error();
    text.remove_prefix(size);
  }
  return {};
}

std::size_t read_from_console(HANDLE console, std::span<char> buffer) {
  constexpr wchar_t ctrl_z = 26;
  std::wstring line(std::min(buffer.size() / 3, console_chunk), L'\0');
  DWORD count = 0;
  // Ctrl-C ends the read with nothing, before its handler has had a say.
  do {
    SetLastError(ERROR_SUCCESS);
    if (ReadConsoleW(console, line.data(), static_cast<DWORD>(line.size()), &count, nullptr) == 0) throw_last_error();
  } while (count == 0 && GetLastError() == ERROR_OPERATION_ABORTED);
  line.resize(count);
  return line.starts_with(ctrl_z) ? 0 : to_utf8(line).copy(buffer.data(), buffer.size());
}

void write_to_standard_error(std::string_view text) { write_all(standard_handle(Stream::Error), text); }

// Consoles before Windows 10 refuse the mode.
bool terminal_obeys_escapes() {
  HANDLE console = standard_handle(Stream::Error);
  DWORD mode = 0;
  return GetConsoleMode(console, &mode) != 0 && environment("TERM") != "dumb" &&
         SetConsoleMode(console, mode | ENABLE_PROCESSED_OUTPUT | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

std::optional<int> terminal_width() {
  CONSOLE_SCREEN_BUFFER_INFO screen{};
  if (GetConsoleScreenBufferInfo(standard_handle(Stream::Error), &screen) == 0) return std::nullopt;
  return screen.srWindow.Right - screen.srWindow.Left + 1;
}

bool is_in_background() { return false; }

bool terminal_closes_with_process() {
  std::array<DWORD, 2> processes{};
  return std::ranges::all_of(std::array{Stream::Input, Stream::Output, Stream::Error}, is_console, standard_handle) &&
         GetConsoleProcessList(processes.data(), processes.size()) == 1;
}

}  // namespace llang::platform
