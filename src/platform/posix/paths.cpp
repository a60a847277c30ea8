#include "platform/paths.hpp"

#include <dirent.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <memory>

#include "platform/posix/descriptors.hpp"
#include "platform/posix/errors.hpp"
#include "platform/system.hpp"

namespace llang::platform {

std::string with_slashes(std::string path) { return path; }

bool exists(const std::string& path) { return access(path.c_str(), F_OK) == 0; }

std::optional<std::string> identity_of(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 ? identity_in(status) : std::nullopt;
}

std::error_code check_folder(const std::string& path) {
  return access((path + "/.").c_str(), X_OK) == 0 ? std::error_code() : last_error();
}

std::vector<std::string> list_folder(const std::string& path) {
  std::vector<std::string> names;
  // Not std::filesystem, which builds a whole path for each entry: this is on the way to most programs' start.
  const auto close_folder = [](DIR* opened) { closedir(opened); };
  const std::unique_ptr<DIR, decltype(close_folder)> folder(opendir(path.c_str()), close_folder);
  if (!folder) return names;
  while (const dirent* const entry = readdir(folder.get())) {
    const std::string_view name = static_cast<const char*>(entry->d_name);
    if (name != "." && name != "..") names.emplace_back(name);
  }
  return names;
}

std::string absolute_path(const std::string& path) { return std::filesystem::absolute(path).string(); }

std::optional<FileVersion> version_of(const std::string& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) return std::nullopt;
#ifdef __APPLE__
  const timespec changed = status.st_ctimespec;
#else
  const timespec changed = status.st_ctim;
#endif
  using std::to_string;
  return FileVersion{static_cast<std::uint64_t>(status.st_size),
                     to_string(status.st_ino) + ' ' + to_string(status.st_mtime) + ' ' + to_string(changed.tv_sec) +
                         ' ' + to_string(changed.tv_nsec)};
}

std::string temporary_root() {
  const std::string chosen = environment("TMPDIR");
  return chosen.empty() ? "/tmp" : absolute_path(chosen);
}

std::string make_unique_folder() {
  std::string path = temporary_root() + "/lrun-XXXXXX";
  if (mkdtemp(path.data()) == nullptr) throw_last_error();
  return path;
}

std::string make_user_folder() {
  std::string path = temporary_root() + "/lrun-" + std::to_string(geteuid());
  if (mkdir(path.c_str(), 0700) != 0 && errno != EEXIST) throw_last_error();
  // Anyone could have put something there under this name.
  struct stat status {};
  if (lstat(path.c_str(), &status) != 0 || !S_ISDIR(status.st_mode) || status.st_uid != geteuid()) {
    throw std::system_error(std::make_error_code(std::errc::permission_denied));
  }
  return path;
}

void remove_tree(const std::string& path) {
  std::error_code ignored;
  std::filesystem::remove_all(path, ignored);
}

}  // namespace llang::platform
