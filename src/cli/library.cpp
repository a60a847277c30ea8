#include "cli/library.hpp"

#include <array>
#include <system_error>

#include "base/file_names.hpp"
#include "base/lines.hpp"
#include "cli/disk.hpp"
#include "platform/paths.hpp"
#include "platform/system.hpp"

namespace llang::cli {
namespace {

using platform::System;

struct UsualPlace {
  const char* source;
  std::optional<System> only_on;
  const char* start;  // the variable that holds the start of the path; "~" is the home folder, "." that of lrun itself
  const char* rest;
  const char* setting = nullptr;  // if the path is of a file of settings: the key that names the library there
};

constexpr std::array usual_places{
    UsualPlace{"Studio's", System::Windows, "ProgramFiles", "/Studio 2.0/ldraw"},
    UsualPlace{"Studio's", System::Windows, "ProgramFiles(x86)", "/Studio 2.0/ldraw"},
    UsualPlace{"Studio's", System::MacOs, "", "/Applications/Studio 2.0/ldraw"},
    UsualPlace{"Studio's", System::MacOs, "~", "/Applications/Studio 2.0/ldraw"},
    UsualPlace{"LDraw's", {}, "~", "/ldraw"},
    UsualPlace{"LDraw's", System::Windows, "PUBLIC", "/Documents/LDraw"},
    UsualPlace{"LDraw's", System::Windows, "SystemDrive", "/ldraw"},
    UsualPlace{"LDraw's", System::MacOs, "~", "/Library/ldraw"},
    UsualPlace{"LDraw's", System::MacOs, "", "/Library/ldraw"},
    UsualPlace{"LDraw's", System::Unix, "", "/usr/local/share/ldraw"},
    UsualPlace{"LeoCAD's", System::Unix, "~", "/.config/LeoCAD Software/LeoCAD.conf", "PartsLibrary="},
    UsualPlace{"LDView's", System::Unix, "~", "/.config/LDView/LDView.conf", "LDrawDir="},
    UsualPlace{"LDView's", System::Unix, "~", "/.ldviewrc", "LDrawDir="},
    UsualPlace{"LeoCAD's", System::Windows, "ProgramFiles", "/LeoCAD/library.bin"},
    UsualPlace{"LeoCAD's", System::MacOs, "", "/Applications/LeoCAD.app/Contents/Resources/library.bin"},
    UsualPlace{"LeoCAD's", System::Unix, "", "/usr/share/leocad/library.bin"},
    UsualPlace{"the package ldraw-parts", System::Unix, "", "/usr/share/ldraw"},
    UsualPlace{"conda's ldraw-parts", {}, "CONDA_PREFIX", "/share/ldraw"},
    UsualPlace{"conda's ldraw-parts", System::Windows, "CONDA_PREFIX", "/Library/share/ldraw"},
    UsualPlace{"the starter library", {}, ".", "/starter-library.zip"},
    UsualPlace{"the starter library", {}, ".", "/../share/lrun/starter-library.zip"},
};

std::string setting_in(const std::string& path, std::string_view key) {
  try {
    const std::string settings = platform::identity_of(path) ? Disk().read(path) : "";
    for (const std::string_view line : lines_of(settings)) {
      if (line.starts_with(key)) return std::string(line.substr(key.size()));
    }
  } catch (const Failure&) {  // NOLINT(bugprone-empty-catch): another program's trouble is not this run's
  }
  return {};
}

// Empty if there is no such place here.
std::string path_of(const UsualPlace& place) {
  if (place.only_on.value_or(platform::this_system) != platform::this_system) return {};
  const std::string_view name = place.start;
  if (name.empty()) return place.rest;
  const std::string start = name == "~"   ? platform::home_folder()
                            : name == "." ? own_folder()
                                          : platform::environment(place.start);
  if (start.empty()) return {};
  return place.setting == nullptr ? start + place.rest : setting_in(start + place.rest, place.setting);
}

// A folder called ldraw may well hold only somebody's models.
bool looks_like_library(const std::string& path) {
  return platform::identity_of(path) || platform::exists(path + "/parts") || platform::exists(path + "/PARTS");
}

}  // namespace

std::string own_folder() {
  try {
    std::string folder(folder_of(platform::own_executable()));
    if (!folder.empty()) folder.pop_back();
    return folder;
  } catch (const std::system_error&) {
    return {};
  }
}

std::optional<FoundLibrary> find_library(const Options& options, const char* variable, std::string_view source) {
  if (options.library) return FoundLibrary{*options.library, "named by --library"};
  for (const char* const name : {variable, "LEOCAD_LIB", "LDRAWDIR"}) {
    std::string path = platform::environment(name);
    if (!path.empty()) return FoundLibrary{std::move(path), std::string("named in ") + name};
  }
  for (const bool is_own : {true, false}) {
    for (const UsualPlace& place : usual_places) {
      std::string path = (place.source == source) == is_own ? path_of(place) : "";
      if (!path.empty() && looks_like_library(path)) return FoundLibrary{std::move(path), place.source};
    }
  }
  return std::nullopt;
}

std::optional<FoundLibrary> find_library(const Options& options) { return find_library(options, "LEOCAD_LIB", {}); }

}  // namespace llang::cli
