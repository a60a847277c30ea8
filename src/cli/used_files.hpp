#pragma once

#include <functional>
#include <string>
#include <unordered_map>

#include "base/files.hpp"

namespace llang::cli {

// What tells a regular file from all others, whatever path or descriptor leads to it; nothing for any other file.
std::optional<std::string> identity_of(int descriptor);
std::optional<std::string> identity_of(const std::string& path);

// The disk, remembering what was read from it.
class UsedFiles : public Disk {
 public:
  // Hears of each path before it is read or looked for.
  using Listener = std::function<void(const std::string& path)>;

  explicit UsedFiles(Listener listener = {}) : listener_(std::move(listener)) {}

  std::string read(const std::string& path) override;
  std::optional<std::string> identify(const std::string& path) override;

  // Counts a file as read before it is.
  void expect(const std::string& path);
  // Throws the Failure for an output that would overwrite the file of that identity, if that file was read.
  void protect(const std::optional<std::string>& identity) const;

 private:
  Listener listener_;
  std::unordered_map<std::string, std::string> paths_;
};

}  // namespace llang::cli
