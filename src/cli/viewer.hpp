#pragma once

#include <optional>
#include <string>

#include "cli/messages.hpp"
#include "cli/process.hpp"

namespace llang::cli {

// A program that shows or renders models.
struct Viewer {
  enum class Kind : std::uint8_t { LdView, LeoCad, Other };

  Kind kind = Kind::Other;
  std::vector<std::string> command;
};

std::optional<Viewer> find_viewer(Viewer::Kind kind);
// $LRUN_VIEWER, or else the first one installed that can show such a file. Throws a Failure if there is none.
Viewer choose_viewer(bool for_picture);

// The call that opens a file, with a warning if the viewer will lack its parts. `reloads` asks it to follow changes.
Invocation viewing(const Viewer& viewer, const std::string& path, bool reloads, Messages& messages);
// The error for a viewer that ended with that outcome.
Diagnostic viewer_failed(const Viewer& viewer, const std::string& outcome);

// Where --view keeps a result that has no -o. The file stays, because some viewers read it after their command ends.
std::string file_for_viewing(const std::string& program);

// LDView reads $LDRAWDIR and LeoCAD $LEOCAD_LIB. These settings let either one serve both.
std::vector<std::string> library_settings();
std::string temporary_folder();
bool has_display();

inline constexpr const char* how_to_get_a_library =
    "install the package ldraw-parts, or get complete.zip from ldraw.org and name it in LEOCAD_LIB (unpacked: "
    "LDRAWDIR)";

}  // namespace llang::cli
