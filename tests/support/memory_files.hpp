#pragma once

#include <initializer_list>
#include <map>
#include <string>

#include "base/files.hpp"

namespace llang::test {

// Files that exist only in memory. Paths are relative, with forward slashes.
class MemoryFiles : public FileSystem {
 public:
  MemoryFiles() = default;
  MemoryFiles(std::initializer_list<std::pair<const std::string, std::string>> files) : contents(files) {}

  std::string read(const std::string& path) override;
  std::optional<std::string> identify(const std::string& path) override;
  std::vector<std::string> list(const std::string& folder) override;

  std::map<std::string, std::string> contents;  // by path
  std::vector<std::string> reads;               // every path that was read, in order
};

}  // namespace llang::test
