#include "cli/viewer.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <boost/program_options/parsers.hpp>
#include <filesystem>
#include <fstream>

#include "base/format.hpp"
#include "base/unicode.hpp"

namespace llang::cli {
namespace {

namespace fs = std::filesystem;

struct KnownViewer {
  Viewer::Kind kind;
  const char* command;
  bool shows_pictures = false;
};

// In order of preference.
constexpr std::array known_viewers{
    KnownViewer{Viewer::Kind::LdView, "LDView"},
    KnownViewer{Viewer::Kind::LdView, "ldview"},
    KnownViewer{Viewer::Kind::LdView, "/Applications/LDView.app/Contents/MacOS/LDView"},
    KnownViewer{Viewer::Kind::LeoCad, "leocad"},
    KnownViewer{Viewer::Kind::LeoCad, "/Applications/LeoCAD.app/Contents/MacOS/LeoCAD"},
    KnownViewer{Viewer::Kind::Other, "Studio.exe"},
    KnownViewer{Viewer::Kind::Other, "/Applications/Studio 2.0/Studio.app/Contents/MacOS/Studio"},
    KnownViewer{Viewer::Kind::Other, "xdg-open", true},
#ifdef __APPLE__
    KnownViewer{Viewer::Kind::Other, "open", true},
#endif
};

template <typename Test>
std::optional<Viewer> first_installed(Test suits) {
  for (const KnownViewer& known : known_viewers) {
    if (!suits(known)) continue;
    if (const auto path = find_command(known.command)) return Viewer{known.kind, {*path}};
  }
  return std::nullopt;
}

// A path as it stands, spaces and all, or else a command and its arguments.
Viewer named_viewer(const std::string& setting) {
  std::vector<std::string> words{setting};
  try {
    if (!find_command(setting)) words = boost::program_options::split_unix(setting);
  } catch (const std::runtime_error&) {  // a stray backslash
    words.clear();
  }
  const auto path = words.empty() ? std::nullopt : find_command(words[0]);
  if (!path) {
    throw Failure(ExitStatus::WrongCall, error(format("LRUN_VIEWER names no command: {}", setting),
                                               "set it to a viewer such as leocad, or unset it"));
  }
  words[0] = *path;
  const std::string name = to_lower(fs::path(*path).filename().string());
  using enum Viewer::Kind;
  return {name.starts_with("ldview") ? LdView : name.starts_with("leocad") ? LeoCad : Other, words};
}

bool has_setting(const std::string& path, std::string_view start) {
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with(start) && line.size() > start.size()) return true;
  }
  return false;
}

bool may_have_library() {
  const std::string home = environment("HOME");
  const std::array<std::string, 6> places{environment("LEOCAD_LIB"),       environment("LDRAWDIR"), "/usr/share/ldraw",
                                          "/usr/share/leocad/library.bin", "/Applications",         home + "/ldraw"};
  return std::ranges::any_of(places, [](const std::string& place) { return access(place.c_str(), F_OK) == 0; }) ||
         has_setting(home + "/.config/LeoCAD Software/LeoCAD.conf", "PartsLibrary=") ||
         has_setting(home + "/.config/LDView/LDView.conf", "LDrawDir=");
}

}  // namespace

std::optional<Viewer> find_viewer(Viewer::Kind kind) {
  return first_installed([&](const KnownViewer& known) { return known.kind == kind; });
}

Viewer choose_viewer(bool for_picture) {
  if (const std::string setting = environment("LRUN_VIEWER"); !setting.empty()) return named_viewer(setting);
  const auto viewer = first_installed([&](const KnownViewer& known) { return known.shows_pictures || !for_picture; });
  if (viewer) return *viewer;
  throw Failure(ExitStatus::WrongCall,
                error("--view found no viewer", for_picture ? "name a picture viewer in LRUN_VIEWER"
                                                            : "install LeoCAD (the package leocad) or LDView, or name "
                                                              "another viewer in LRUN_VIEWER"));
}

Invocation viewing(const Viewer& viewer, const std::string& path, bool reloads, Messages& messages) {
  if (viewer.kind != Viewer::Kind::Other && !may_have_library()) {
    messages.report(warning("no-library", "found no LDraw parts library for the viewer", how_to_get_a_library));
  }
  Invocation invocation{viewer.command, library_settings()};
  if (reloads && viewer.kind == Viewer::Kind::LdView) invocation.words.emplace_back("-Poll=3");
  // A relative name could pass for an option.
  invocation.words.push_back(fs::absolute(path).string());
  return invocation;
}

Diagnostic viewer_failed(const Viewer& viewer, const std::string& outcome) {
  return error(format("the viewer, {}, {}", viewer.command[0], outcome),
               has_display() ? "install LeoCAD or LDView, or name another viewer in LRUN_VIEWER"
                             : "there is no display to show it on; -o picture.png needs none");
}

std::string file_for_viewing(const std::string& program) {
  const std::string folder = format("{}/lrun-{}", temporary_folder(), geteuid());
  mkdir(folder.c_str(), 0700);
  struct stat status {};
  if (lstat(folder.c_str(), &status) != 0 || !S_ISDIR(status.st_mode) || status.st_uid != geteuid()) {
    throw Failure(ExitStatus::WrongCall,
                  error(format("cannot keep the result for the viewer in {}", folder), "name a file for it with -o"));
  }
  constexpr std::size_t longest_name = 40;
  return format("{}/{}-output.ldr", folder, printable(abridged(fs::path(program).stem().string(), longest_name)));
}

std::vector<std::string> library_settings() {
  const std::string for_leocad = environment("LEOCAD_LIB");
  const std::string for_ldview = environment("LDRAWDIR");
  if (for_leocad.empty() == for_ldview.empty()) return {};
  return {for_leocad.empty() ? "LEOCAD_LIB=" + for_ldview : "LDRAWDIR=" + for_leocad};
}

std::string temporary_folder() {
  const std::string chosen = environment("TMPDIR");
  return chosen.empty() ? "/tmp" : fs::absolute(chosen).string();
}

bool has_display() {
#ifdef __APPLE__
  return true;
#else
  return !environment("DISPLAY").empty() || !environment("WAYLAND_DISPLAY").empty();
#endif
}

}  // namespace llang::cli
