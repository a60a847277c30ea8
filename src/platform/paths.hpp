#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <system_error>
#include <vector>

// Questions about files by name. Paths are UTF-8, and lrun splits them only at "/".
namespace llang::platform {

// A path from the user, in that form. Only Windows has another: C:\models\ship.io becomes C:/models/ship.io.
std::string with_slashes(std::string path);
bool exists(const std::string& path);
// What tells a regular file from all others, whatever path leads to it; nothing for any other file.
std::optional<std::string> identity_of(const std::string& path);
// Why files cannot be looked for in that folder, if they cannot.
std::error_code check_folder(const std::string& path);
// In any order; none if it is no folder.
std::vector<std::string> list_folder(const std::string& path);
// In the system's own form, for another program.
std::string absolute_path(const std::string& path);

struct FileVersion {
  std::uint64_t size;
  std::string stamp;  // changes whenever the file is written or replaced
};
// Nothing unless it is a regular file.
std::optional<FileVersion> version_of(const std::string& path);

// Where the system keeps temporary files.
std::string temporary_root();
// These two make a folder there that only this user can enter, or throw a std::system_error. The first is new each
// time; the second is always the same, and stays.
std::string make_unique_folder();
std::string make_user_folder();
void remove_tree(const std::string& path);

}  // namespace llang::platform
