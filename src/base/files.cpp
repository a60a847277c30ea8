#include "base/files.hpp"

#include "base/format.hpp"
#include "base/limits.hpp"
#include "llang/diagnostic.hpp"

namespace llang {

std::string display_name(const std::string& path) { return path == "-" ? "<stdin>" : path; }

void refuse_large_file(const std::string& path, const std::string& what) {
  throw Failure(ExitStatus::WrongProgram,
                error(format("{} more than the limit of {}", what, byte_size(limits::file_bytes)),
                      "split the model into several files", {display_name(path)}));
}

}  // namespace llang
