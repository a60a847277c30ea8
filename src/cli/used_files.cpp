#include "cli/used_files.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include "base/format.hpp"
#include "llang/diagnostic.hpp"

namespace llang::cli {
namespace {

std::optional<std::string> identity_in(const struct stat& status) {
  return S_ISREG(status.st_mode) ? std::optional(format("{}:{}", status.st_dev, status.st_ino)) : std::nullopt;
}

}  // namespace

std::optional<std::string> identity_of(int descriptor) {
  struct stat status {};
  return fstat(descriptor, &status) == 0 ? identity_in(status) : std::nullopt;
}

std::optional<std::string> identity_of(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 ? identity_in(status) : std::nullopt;
}

std::string UsedFiles::read(const std::string& path) {
  expect(path);
  return Disk::read(path);
}

std::optional<std::string> UsedFiles::identify(const std::string& path) {
  if (listener_) listener_(path);
  return Disk::identify(path);
}

void UsedFiles::expect(const std::string& path) {
  if (listener_) listener_(path);
  if (const auto identity = path == "-" ? identity_of(STDIN_FILENO) : identity_of(path))
    paths_.emplace(*identity, path);
}

void UsedFiles::protect(const std::optional<std::string>& identity) const {
  const auto used = identity ? paths_.find(*identity) : paths_.end();
  if (used == paths_.end()) return;
  throw Failure(ExitStatus::WrongCall,
                error(format("the output would overwrite {}, which this run reads", display_name(used->second)),
                      "name another file for the output"));
}

}  // namespace llang::cli
