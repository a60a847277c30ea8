// The Windows API, and what every use of it needs: UTF-16, handles and errors.
#pragma once

#define WIN32_LEAN_AND_MEAN
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <windows.h>

#include <optional>
#include <string>
#include <string_view>
#include <system_error>

#include "platform/file.hpp"

namespace llang::platform {

std::wstring to_utf16(std::string_view text);
std::string to_utf8(std::wstring_view text);

// For the many functions that fill a buffer, or else return a size that is not less than the buffer's. Empty on
// failure.
template <typename Fill>
std::wstring filled_by(Fill fill) {
  for (std::wstring text(MAX_PATH, L'\0');; text.resize(text.size() * 2)) {
    const DWORD size = fill(text.data(), static_cast<DWORD>(text.size()));
    if (size < text.size()) return text.substr(0, size);
  }
}

// Absolute, and in the form that lifts the limit of 260 characters if it needs that. NUL becomes \\.\NUL.
std::wstring system_path(const std::string& path);
// The path that an open file has once all links are followed, in that form.
std::wstring final_path(const File& file);

// A File closes its handle, so it serves to own those of processes and events too.
inline File owning(HANDLE handle) {
  return File(handle == nullptr ? File::closed : reinterpret_cast<File::Handle>(handle));
}
// NOLINTNEXTLINE(performance-no-int-to-ptr): a handle is no address
inline HANDLE handle_of(const File& file) { return reinterpret_cast<HANDLE>(file.handle()); }
inline bool is_open(const File& file) { return file.handle() != File::closed; }
HANDLE standard_handle(Stream stream);

// It leaves others free to read, write, rename and delete the file. On failure the result is not open.
File try_to_open(const std::wstring& path, DWORD access, DWORD disposition = OPEN_EXISTING,
                 SECURITY_ATTRIBUTES* security = nullptr);
// Only to ask about it. A device or a named pipe is not opened, since that alone would use it.
File open_to_inspect(const std::string& path);
bool is_folder(const std::wstring& path);
// Touches no heap.
std::error_code write_all(HANDLE handle, std::string_view bytes);

// The common errors come as their std::errc, so that lrun words them as it does on other systems.
std::error_code last_error();
[[noreturn]] inline void throw_last_error() { throw std::system_error(last_error()); }
[[noreturn]] inline void throw_error(std::errc cause) { throw std::system_error(std::make_error_code(cause)); }

}  // namespace llang::platform
