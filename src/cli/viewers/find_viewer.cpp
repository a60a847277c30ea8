#include <algorithm>
#include <array>
#include <boost/program_options/parsers.hpp>

#include "base/file_names.hpp"
#include "base/format.hpp"
#include "base/unicode.hpp"
#include "cli/arguments/options.hpp"
#include "cli/viewers/viewer.hpp"
#include "platform/system.hpp"

namespace llang::cli {
namespace {

using platform::System;

struct KnownViewer {
  Viewer::Kind kind;
  std::optional<System> only_on;
  const char* command;  // a name in PATH, or a path; "$" stands for each of Windows' folders for programs
};

// In order of preference.
constexpr std::array known_viewers{
    KnownViewer{Viewer::Kind::LdView, {}, "LDView"},  // "ldview" is the build without a window
    KnownViewer{Viewer::Kind::LdView, System::MacOs, "/Applications/LDView.app/Contents/MacOS/LDView"},
    KnownViewer{Viewer::Kind::LdView, System::Windows, "LDView64"},
    KnownViewer{Viewer::Kind::LdView, System::Windows, "$/LDView/LDView64.exe"},
    KnownViewer{Viewer::Kind::LdView, System::Windows, "$/LDView/LDView.exe"},
    KnownViewer{Viewer::Kind::LeoCad, {}, "leocad"},
    KnownViewer{Viewer::Kind::LeoCad, System::MacOs, "/Applications/LeoCAD.app/Contents/MacOS/LeoCAD"},
    KnownViewer{Viewer::Kind::LeoCad, System::Windows, "$/LeoCAD/LeoCAD.exe"},
    KnownViewer{Viewer::Kind::Studio, {}, "Studio.exe"},
    KnownViewer{Viewer::Kind::Studio, System::MacOs, "/Applications/Studio 2.0/Studio.app/Contents/MacOS/Studio"},
    KnownViewer{Viewer::Kind::Studio, System::Windows, "$/Studio 2.0/Studio.exe"},
    KnownViewer{Viewer::Kind::Browser, System::Unix, "xdg-open"},
    KnownViewer{Viewer::Kind::Browser, System::MacOs, "open"},
    KnownViewer{Viewer::Kind::Browser, System::Windows, platform::windows_shell},
    KnownViewer{Viewer::Kind::Browser, System::Unix, "x-www-browser"},
    KnownViewer{Viewer::Kind::Browser, System::Unix, "firefox"},
    KnownViewer{Viewer::Kind::Browser, System::Unix, "chromium"},
    KnownViewer{Viewer::Kind::Browser, System::Unix, "google-chrome"},
};

std::optional<std::string> path_of(const KnownViewer& known) {
  if (known.only_on.value_or(platform::this_system) != platform::this_system) return std::nullopt;
  if (known.command[0] != '$') return platform::find_command(known.command);
  for (const char* const variable : {"ProgramFiles", "ProgramFiles(x86)"}) {
    const std::string folder = platform::environment(variable);
    if (folder.empty()) continue;
    if (auto path = platform::find_command(folder + (known.command + 1))) return path;
  }
  return std::nullopt;
}

// A page is worth making even if there is none.
Viewer any_browser() {
  const std::vector<Viewer> found = installed_viewers();
  const auto browser = std::ranges::find(found, Viewer::Kind::Browser, &Viewer::kind);
  return browser == found.end() ? Viewer{Viewer::Kind::Browser} : *browser;
}

bool is_browser(std::string_view name) {
  constexpr std::array words{"browser", "brave", "chrome", "chromium", "firefox", "msedge", "microsoft-edge"};
  return std::ranges::any_of(words, [&](const char* word) { return name.find(word) != std::string_view::npos; });
}

// $LRUN_VIEWER is "browser", a path as it stands, spaces and all, or else a command and its arguments.
std::optional<Viewer> named_viewer() {
  const std::string named = platform::environment("LRUN_VIEWER");
  if (named.empty()) return std::nullopt;
  if (named == "browser") return any_browser();
  std::vector<std::string> words{named};
  try {
    const char* const escape = platform::this_system == System::Windows ? "" : "\\";
    if (!platform::find_command(named)) words = boost::program_options::split_unix(named, " \t", "'\"", escape);
  } catch (const std::runtime_error&) {  // a stray backslash
    words.clear();
  }
  const auto path = words.empty() ? std::nullopt : platform::find_command(words[0]);
  if (!path) {
    refuse_call(format("LRUN_VIEWER names no command: {}", named),
                "set it to a viewer such as leocad, or to browser, or unset it");
  }
  words[0] = *path;
  const std::string name = to_lower(file_name_after_any_slash(*path));
  if (name.starts_with("ldview")) return Viewer{Viewer::Kind::LdView, words};
  if (name.starts_with("leocad")) return Viewer{Viewer::Kind::LeoCad, words};
  if (is_browser(name)) return Viewer{Viewer::Kind::Browser, words};
  return Viewer{name == "studio" || name == "studio.exe" ? Viewer::Kind::Studio : Viewer::Kind::Other, words};
}

// No editor of models opens a picture or a PDF, but any browser does, as does the desktop's own command.
Viewer viewer_of_drawings(const std::optional<Viewer>& named) {
  const bool suits = named && (named->kind == Viewer::Kind::Browser || named->kind == Viewer::Kind::Other);
  Viewer viewer = suits ? *named : any_browser();
  if (viewer.command.empty()) refuse_call("--view found no viewer", "name a viewer for such files in LRUN_VIEWER");
  return viewer;
}

}  // namespace

std::vector<Viewer> installed_viewers() {
  std::vector<Viewer> found;
  for (const KnownViewer& known : known_viewers) {
    if (const std::optional<std::string> path = path_of(known)) found.push_back({known.kind, {*path}});
  }
  return found;
}

Viewer choose_viewer(OutputKind kind) {
  const std::optional<Viewer> named = named_viewer();
  if (kind == OutputKind::Picture || kind == OutputKind::Instructions) return viewer_of_drawings(named);
  if (named) return *named;
  if (kind == OutputKind::Page) return any_browser();
  const std::vector<Viewer> found = installed_viewers();
  const auto studio = std::ranges::find(found, Viewer::Kind::Studio, &Viewer::kind);
  if (kind == OutputKind::StudioSave && studio != found.end()) return *studio;
  return found.empty() ? Viewer{Viewer::Kind::Browser} : found.front();
}

}  // namespace llang::cli
