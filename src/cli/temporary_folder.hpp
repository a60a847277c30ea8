#pragma once

#include <list>
#include <string>

#include "platform/interrupts.hpp"

namespace llang::cli {

// A new folder, removed with all that is in it.
class TemporaryFolder {
 public:
  // Throws a Failure if it cannot be made.
  TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder();

  [[nodiscard]] const std::string& path() const { return folder_.path(); }
  // The path for a file of that name, which is then removed even if an interrupt ends lrun.
  std::string file(const std::string& name);

 private:
  platform::TemporaryPath folder_;
  std::list<platform::TemporaryPath> files_;
};

}  // namespace llang::cli
