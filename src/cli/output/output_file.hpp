#pragma once

#include <string>
#include <string_view>

#include "cli/disk.hpp"
#include "platform/destination.hpp"

namespace llang::cli {

// Nobody reads the output any more, which ends a command quietly.
struct ClosedPipe {};

// Where a result goes. A regular file stays as it was until commit(). Every method throws a Failure if writing fails,
// or would harm a file that was read.
class OutputFile {
 public:
  // "-" is standard output.
  OutputFile(std::string path, const Disk& disk);

  void write(std::string_view bytes);
  void commit();
  void protect_files_read() const { disk_->protect(destination_.identity()); }
  [[nodiscard]] const platform::File& file() const { return destination_.file(); }

 private:
  [[noreturn]] void refuse(std::error_code cause) const;

  std::string path_;
  const Disk* disk_;
  platform::Destination destination_;
};

}  // namespace llang::cli
