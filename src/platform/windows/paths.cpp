#include "platform/paths.hpp"

#include <algorithm>

#include "platform/system.hpp"
#include "platform/windows/win32.hpp"

namespace llang::platform {

std::string with_slashes(std::string path) {
  // C:tower.l is in the current folder of that drive.
  if (path.size() > 2 && path[1] == ':' && path[2] != '/' && path[2] != '\\') path = absolute_path(path);
  std::ranges::replace(path, '\\', '/');
  return path;
}

bool exists(const std::string& path) {
  return GetFileAttributesW(system_path(path).c_str()) != INVALID_FILE_ATTRIBUTES;
}

std::optional<std::string> identity_of(const std::string& path) { return open_to_inspect(path).identity(); }

std::error_code check_folder(const std::string& path) {
  if (!exists(path)) return last_error();
  return is_folder(system_path(path)) ? std::error_code() : std::make_error_code(std::errc::not_a_directory);
}

std::vector<std::string> list_folder(const std::string& path) {
  std::vector<std::string> names;
  WIN32_FIND_DATAW entry{};
  HANDLE search = FindFirstFileW(system_path(path + "/*").c_str(), &entry);
  if (search == INVALID_HANDLE_VALUE) return names;
  do {
    std::string name = to_utf8(entry.cFileName);
    if (name != "." && name != "..") names.push_back(std::move(name));
  } while (FindNextFileW(search, &entry) != 0);
  FindClose(search);
  return names;
}

std::string absolute_path(const std::string& path) { return to_utf8(system_path(path)); }

std::optional<FileVersion> version_of(const std::string& path) {
  const File file = open_to_inspect(path);
  const std::optional<std::uint64_t> size = file.size();
  if (!size) return std::nullopt;
  FILE_BASIC_INFO times{};
  GetFileInformationByHandleEx(handle_of(file), FileBasicInfo, &times, sizeof times);
  return FileVersion{*size, file.identity().value_or("") + ' ' + std::to_string(times.LastWriteTime.QuadPart) + ' ' +
                                std::to_string(times.ChangeTime.QuadPart)};
}

std::string temporary_root() {
  std::string root = environment("TMPDIR");
  if (root.empty()) root = to_utf8(filled_by([](wchar_t* text, DWORD size) { return GetTempPathW(size, text); }));
  root = with_slashes(absolute_path(root));
  if (root.ends_with('/')) root.pop_back();
  return root;
}

// Each user has a folder of their own for temporary files, so these two need no permissions of their own.
std::string make_unique_folder() {
  const std::string stem = temporary_root() + "/lrun-" + std::to_string(GetCurrentProcessId()) + '-';
  for (int attempt = 0;; ++attempt) {
    std::string path = stem + std::to_string(attempt);
    if (CreateDirectoryW(system_path(path).c_str(), nullptr) != 0) return path;
    if (GetLastError() != ERROR_ALREADY_EXISTS) throw_last_error();
  }
}

std::string make_user_folder() {
  std::string path = temporary_root() + "/lrun";
  const std::wstring wide = system_path(path);
  if (CreateDirectoryW(wide.c_str(), nullptr) == 0 && GetLastError() != ERROR_ALREADY_EXISTS) throw_last_error();
  return path;
}

void remove_tree(const std::string& path) {
  const std::wstring wide = system_path(path);
  // A link to a folder goes at this point, so it is never followed.
  if (DeleteFileW(wide.c_str()) != 0 || RemoveDirectoryW(wide.c_str()) != 0) return;
  if ((GetFileAttributesW(wide.c_str()) & FILE_ATTRIBUTE_REPARSE_POINT) != 0) return;
  const std::string folder = path + '/';
  for (const std::string& name : list_folder(path)) remove_tree(folder + name);
  RemoveDirectoryW(wide.c_str());
}

}  // namespace llang::platform
