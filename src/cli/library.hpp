#pragma once

#include <optional>
#include <string>

#include "cli/arguments/options.hpp"
#include "platform/system.hpp"

namespace llang::cli {

// An LDraw parts library: a folder or a zip.
struct FoundLibrary {
  std::string path;
  std::string source;  // whose it is, or what named it
};

// The one search, for viewers, pictures and the interpreter alike. What the user names is taken on trust; after that
// the fullest library is looked for first, and the starter library last.
std::optional<FoundLibrary> find_library(const Options& options);
// The same for a viewer, which keeps what is its own: the library in its `variable`, unless --library names another;
// and, unless the user names any, the one in the places of its `source`, such as "LeoCAD's".
std::optional<FoundLibrary> find_library(const Options& options, const char* variable, std::string_view source);

// Where the running lrun lies, and so the files that come with it. Empty if that cannot be told.
std::string own_folder();

inline constexpr const char* how_to_get_a_library =
    platform::this_system == platform::System::Unix
        ? "install the package ldraw-parts, or get complete.zip from ldraw.org and name it with --library or in "
          "LEOCAD_LIB"
        : "install Studio, or get complete.zip from ldraw.org and name it with --library or in LEOCAD_LIB";

}  // namespace llang::cli
