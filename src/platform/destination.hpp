#pragma once

#include <optional>
#include <string>

#include "platform/file.hpp"
#include "platform/interrupts.hpp"

namespace llang::platform {

// A file that is being written. A regular one is written under another name, and replaced in one step by commit(), so
// that no reader sees half of it. Anything else is written to directly. Errors are thrown as std::system_error.
class Destination {
 public:
  // "-" is standard output.
  void open(const std::string& path);
  void commit();

  [[nodiscard]] const File& file() const { return file_; }
  // Of the regular file that is there now, if one is.
  [[nodiscard]] const std::optional<std::string>& identity() const { return identity_; }
  // Whether it got as far as making a replacement for that file, which needs the folder to be writable.
  [[nodiscard]] bool is_replacing() const { return identity_ && replacement_; }

 private:
  void open_replacement();

  std::string target_;  // the end of the path's symbolic links
  std::optional<std::string> identity_;
  std::optional<TemporaryPath> replacement_;
  File file_;
};

}  // namespace llang::platform
