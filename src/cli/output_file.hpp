#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "cli/descriptor.hpp"
#include "cli/signals.hpp"
#include "cli/used_files.hpp"

namespace llang::cli {

// Nobody reads the output any more, which ends a command quietly.
struct ClosedPipe {};

// Where a result goes. A regular file is replaced in one rename, by commit(); anything else is written to directly.
// Every method throws a Failure if writing fails, or would harm one of the used files.
class OutputFile {
 public:
  // "-" is standard output.
  OutputFile(std::string path, const UsedFiles& used);

  void write(std::string_view bytes);
  void commit();

  void protect_used_files() const { used_->protect(identity_); }
  [[nodiscard]] int descriptor() const { return descriptor_.number(); }

 private:
  void open_replacement(const std::string& target);
  [[noreturn]] void refuse(int cause) const;

  std::string path_;
  const UsedFiles* used_;
  std::optional<std::string> identity_;
  std::string target_;  // of the rename: the end of the path's symbolic links
  std::optional<Leftover> replacement_;
  Descriptor descriptor_;
};

}  // namespace llang::cli
