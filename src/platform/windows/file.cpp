#include "platform/file.hpp"

#include <algorithm>

#include "platform/windows/console.hpp"
#include "platform/windows/win32.hpp"

// It needs windows.h first.
#include <winternl.h>

namespace llang::platform {
namespace {

// Larger reads and writes of pipes and network files can fail.
constexpr std::size_t largest_transfer = 1 << 20;

// An editor that is saving the file, or a virus scanner, keeps it to itself for a moment.
File open_patiently(const std::string& path, DWORD access, DWORD disposition) {
  const std::wstring wide = system_path(path);
  for (int attempts_left = 50;; --attempts_left, Sleep(20)) {
    if (File file = try_to_open(wide, access, disposition); is_open(file)) return file;
    if (GetLastError() == ERROR_SHARING_VIOLATION && attempts_left > 0) continue;
    const std::error_code cause = last_error();
    if (is_folder(wide)) throw_error(std::errc::is_a_directory);
    throw std::system_error(cause);
  }
}

std::optional<BY_HANDLE_FILE_INFORMATION> regular_file_facts(const File& file) {
  BY_HANDLE_FILE_INFORMATION facts{};
  const bool is_regular = is_open(file) && GetFileType(handle_of(file)) == FILE_TYPE_DISK &&
                          GetFileInformationByHandle(handle_of(file), &facts) != 0 &&
                          (facts.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) == 0;
  return is_regular ? std::optional(facts) : std::nullopt;
}

std::uint64_t joined(DWORD high, DWORD low) { return std::uint64_t{high} << 32U | low; }

// Writing no bytes would tell as well, but some readers take that for the end.
bool is_broken_pipe(HANDLE handle) {
  constexpr ULONG closing_state = 4;
  IO_STATUS_BLOCK status{};
  FILE_PIPE_LOCAL_INFORMATION pipe{};
  return GetFileType(handle) == FILE_TYPE_PIPE &&
         NtQueryInformationFile(handle, &status, &pipe, sizeof pipe, FilePipeLocalInformation) == 0 &&
         pipe.NamedPipeState == closing_state;
}

}  // namespace

HANDLE standard_handle(Stream stream) { return GetStdHandle(STD_INPUT_HANDLE - static_cast<DWORD>(stream)); }

File try_to_open(const std::wstring& path, DWORD access, DWORD disposition, SECURITY_ATTRIBUTES* security) {
  return owning(CreateFileW(path.c_str(), access, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, security,
                            disposition, FILE_ATTRIBUTE_NORMAL, nullptr));
}

File open_to_inspect(const std::string& path) {
  const std::wstring wide = system_path(path);
  return wide.starts_with(LR"(\\.\)") ? File() : try_to_open(wide, FILE_READ_ATTRIBUTES);
}

std::error_code write_all(HANDLE handle, std::string_view bytes) {
  if (is_console(handle)) return write_to_console(handle, bytes);
  for (DWORD written = 0; !bytes.empty(); bytes.remove_prefix(written)) {
    const auto size = static_cast<DWORD>(std::min(bytes.size(), largest_transfer));
    if (WriteFile(handle, bytes.data(), size, &written, nullptr) == 0) return last_error();
  }
  return {};
}

File File::open_to_read(const std::string& path) { return open_patiently(path, GENERIC_READ, OPEN_EXISTING); }

File File::open_to_append(const std::string& path) {
  return open_patiently(path, FILE_APPEND_DATA | SYNCHRONIZE, OPEN_ALWAYS);
}

File File::open_standard(Stream stream) {
  HANDLE self = GetCurrentProcess();
  HANDLE copy = nullptr;
  // As a handle, this value would mean the process itself.
  if (standard_handle(stream) == INVALID_HANDLE_VALUE) throw_error(std::errc::bad_file_descriptor);
  if (DuplicateHandle(self, standard_handle(stream), self, &copy, 0, FALSE, DUPLICATE_SAME_ACCESS) == 0) {
    throw_last_error();
  }
  return owning(copy);
}

std::size_t File::read(std::span<char> buffer) const {
  if (is_terminal()) return read_from_console(handle_of(*this), buffer);
  const auto size = static_cast<DWORD>(std::min(buffer.size(), largest_transfer));
  DWORD count = 0;
  const bool has_failed = ReadFile(handle_of(*this), buffer.data(), size, &count, nullptr) == 0;
  // That is how a pipe ends.
  if (has_failed && last_error() != std::errc::broken_pipe) throw_last_error();
  return count;
}

std::error_code File::write(std::string_view bytes) const { return write_all(handle_of(*this), bytes); }

std::error_code File::close() {
  const bool has_worked = !is_open(*this) || CloseHandle(handle_of(*this)) != 0;
  handle_ = closed;
  return has_worked ? std::error_code() : last_error();
}

std::optional<std::uint64_t> File::size() const {
  const auto facts = regular_file_facts(*this);
  return facts ? std::optional(joined(facts->nFileSizeHigh, facts->nFileSizeLow)) : std::nullopt;
}

std::optional<std::string> File::identity() const {
  const auto facts = regular_file_facts(*this);
  if (!facts) return std::nullopt;
  const std::uint64_t index = joined(facts->nFileIndexHigh, facts->nFileIndexLow);
  // Some network and cloud drives give every file the same number.
  if (index == 0 || index == UINT64_MAX) return to_utf8(final_path(*this));
  return std::to_string(facts->dwVolumeSerialNumber) + ':' + std::to_string(index);
}

bool File::is_terminal() const { return is_console(handle_of(*this)); }

bool File::is_device() const { return GetFileType(handle_of(*this)) == FILE_TYPE_CHAR; }

bool File::has_lost_reader() const { return is_broken_pipe(handle_of(*this)); }

bool has_lost_reader(Stream stream) { return is_broken_pipe(standard_handle(stream)); }

}  // namespace llang::platform
