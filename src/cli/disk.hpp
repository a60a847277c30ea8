#pragma once

#include <functional>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "llang/files.hpp"

namespace llang::cli {

// The real files. It remembers which were read, so that no output overwrites one of them.
class Disk : public FileSystem {
 public:
  // Hears of each path before it is read or looked for.
  using Listener = std::function<void(const std::string& path)>;

  explicit Disk(Listener listener = {}) : listener_(std::move(listener)) {}

  std::string read(const std::string& path) override;
  std::optional<std::string> identify(const std::string& path) override;
  std::optional<std::string> system_path(const std::string& path) override;
  std::vector<std::string> list(const std::string& folder) override;

  // Counts a file as read before it is.
  void expect(const std::string& path);
  // Throws the Failure for an output that would overwrite the file of that identity, if that file was read.
  void protect(const std::optional<std::string>& identity) const;

 private:
  Listener listener_;
  std::unordered_map<std::string, std::string> paths_;  // by identity
};

}  // namespace llang::cli
