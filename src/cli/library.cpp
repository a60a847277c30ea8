#include "cli/library.hpp"

#include "platform/paths.hpp"
#include "platform/system.hpp"

namespace llang::cli {

std::optional<std::string> find_library() {
  for (const char* const variable : {"LEOCAD_LIB", "LDRAWDIR"}) {
    if (std::string path = platform::environment(variable); !path.empty()) return path;
  }
  for (std::string path : {platform::home_folder() + "/ldraw", std::string("/usr/share/ldraw"),
                           std::string("/usr/share/leocad/library.bin")}) {
    if (platform::exists(path)) return path;
  }
  return std::nullopt;
}

}  // namespace llang::cli
