#pragma once

#include <optional>
#include <string>
#include <vector>

namespace llang {

// All reading goes through this, so that a web page or a test needs no disk. Paths are UTF-8, with forward slashes.
class FileSystem {
 public:
  FileSystem() = default;
  FileSystem(const FileSystem&) = delete;
  FileSystem& operator=(const FileSystem&) = delete;
  virtual ~FileSystem() = default;

  // The bytes of a file; "-" is standard input. Throws a Failure if it cannot be read or is past the size limit.
  virtual std::string read(const std::string& path) = 0;
  // One name for all paths to a regular file; nothing if the path leads to no such file.
  virtual std::optional<std::string> identify(const std::string& path) = 0;
  // What the system calls that file, if another library may open it there. Of a large zip, little is then read.
  virtual std::optional<std::string> system_path(const std::string& /*path*/) { return std::nullopt; }
  // The names in a folder, sorted; none if it is no folder.
  virtual std::vector<std::string> list(const std::string& folder) = 0;
};

}  // namespace llang
