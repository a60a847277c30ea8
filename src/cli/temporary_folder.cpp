#include "cli/temporary_folder.hpp"

#include "base/format.hpp"
#include "llang/diagnostic.hpp"
#include "platform/paths.hpp"

namespace llang::cli {
namespace {

std::string make_folder() {
  try {
    return platform::make_unique_folder();
  } catch (const std::system_error& cause) {
    throw Failure(ExitStatus::WrongCall,
                  error(format("cannot make a folder in {}: {}", platform::temporary_root(), cause.code().message()),
                        "name another place for temporary files in TMPDIR"));
  }
}

}  // namespace

TemporaryFolder::TemporaryFolder() : folder_(make_folder()) {}

TemporaryFolder::~TemporaryFolder() { platform::remove_tree(path()); }

std::string TemporaryFolder::file(const std::string& name) { return files_.emplace_back(path() + '/' + name).path(); }

}  // namespace llang::cli
