#include "support/memory_files.hpp"

#include <filesystem>
#include <set>

#include "llang/diagnostic.hpp"

namespace llang::test {
namespace {

std::string normal(const std::string& path) {
  const std::string plain = std::filesystem::path(path).lexically_normal().string();
  return plain == "." ? "" : plain;
}

}  // namespace

std::string MemoryFiles::read(const std::string& path) {
  const auto found = contents.find(normal(path));
  if (found == contents.end()) {
    throw Failure(ExitStatus::WrongCall,
                  error("cannot read this file: No such file or directory", {}, {display_name(path)}));
  }
  reads.push_back(found->first);
  return found->second;
}

std::optional<std::string> MemoryFiles::identify(const std::string& path) {
  return contents.contains(normal(path)) ? std::optional(normal(path)) : std::nullopt;
}

std::vector<std::string> MemoryFiles::list(const std::string& folder) {
  std::string prefix = normal(folder);
  if (!prefix.empty() && !prefix.ends_with('/')) prefix += '/';
  std::set<std::string> names;
  for (const auto& [path, bytes] : contents) {
    if (path.starts_with(prefix))
      names.insert(path.substr(prefix.size(), path.find('/', prefix.size()) - prefix.size()));
  }
  return {names.begin(), names.end()};
}

}  // namespace llang::test
