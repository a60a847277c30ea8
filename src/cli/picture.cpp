#include "cli/picture.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <sstream>

#include "base/files.hpp"
#include "base/format.hpp"
#include "base/unicode.hpp"

namespace llang::cli {
namespace {

constexpr int picture_width = 1200;
constexpr int picture_height = 900;

std::string make_folder() {
  std::string path = temporary_folder() + "/lrun-XXXXXX";
  if (mkdtemp(path.data()) != nullptr) return path;
  const std::string cause = std::strerror(errno);
  throw Failure(ExitStatus::WrongCall, error(format("cannot make a folder in {}: {}", temporary_folder(), cause),
                                             "name another place for temporary files in TMPDIR"));
}

std::vector<std::string> rendering_words(Viewer::Kind kind, const std::string& model, const std::string& picture) {
  const std::string width = std::to_string(picture_width);
  const std::string height = std::to_string(picture_height);
  if (kind == Viewer::Kind::LeoCad) {
    return {"-i", picture, "-w", width, "-h", height, "--camera-angles", "25", "25", model};
  }
  return {model, "-SaveSnapshot=" + picture, "-SaveWidth=" + width, "-SaveHeight=" + height};
}

// Without a library LeoCAD still succeeds, with a picture that lacks most parts.
bool complains_of_library(const std::string& log) {
  const std::string said = to_lower(log);
  return said.find("parts library") != std::string::npos || said.find("ldraw dir") != std::string::npos;
}

std::vector<std::string> first_lines(const std::string& log) {
  constexpr std::size_t most_lines = 4;
  constexpr std::size_t widest = 200;
  std::vector<std::string> lines;
  std::istringstream text(log);
  for (std::string line; lines.size() < most_lines && std::getline(text, line);) {
    if (!trimmed(line).empty()) lines.push_back("it said: " + abridged(trimmed(line), widest));
  }
  return lines;
}

}  // namespace

Viewer choose_renderer() {
  if (!environment("LRUN_VIEWER").empty()) {
    if (Viewer named = choose_viewer(false); named.kind != Viewer::Kind::Other) return named;
  }
  for (const Viewer::Kind kind : {Viewer::Kind::LeoCad, Viewer::Kind::LdView}) {
    if (const std::optional<Viewer> found = find_viewer(kind)) return *found;
  }
  throw Failure(ExitStatus::WrongCall, error("a picture needs LeoCAD or LDView, and neither is installed",
                                             "install the packages leocad and ldraw-parts; with no display, xvfb too"));
}

Darkroom::Darkroom()
    : folder_(make_folder()),
      model_(folder_.path() + "/output.ldr"),
      picture_(folder_.path() + "/output.png"),
      log_(folder_.path() + "/log") {}

Darkroom::~Darkroom() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_.path(), ignored);
}

std::string Darkroom::develop(const Viewer& renderer, const Messages& messages) const {
  Invocation invocation{renderer.command, library_settings(), log_.path()};
  // What it leaves behind when it is interrupted then goes with the folder.
  invocation.settings.push_back("TMPDIR=" + folder_.path());
  for (std::string& word : rendering_words(renderer.kind, model_.path(), picture_.path())) {
    invocation.words.push_back(std::move(word));
  }
  const auto virtual_display = has_display() ? std::nullopt : find_command("xvfb-run");
  if (virtual_display) invocation.words.insert(invocation.words.begin(), {*virtual_display, "-a"});

  const Activity rendering(messages.interrupted("rendering the picture"), Activity::Stops::Patiently);
  const std::string outcome = run_to_end(invocation);
  Disk disk;
  const std::string log = disk.read(log_.path());
  const std::string& name = renderer.command[0];
  if (complains_of_library(log)) {
    throw Failure(ExitStatus::WrongCall, error(format("{} found no LDraw parts library", name), how_to_get_a_library));
  }
  std::string picture = outcome.empty() && disk.identify(picture_.path()) ? disk.read(picture_.path()) : "";
  if (!picture.empty()) return picture;

  Diagnostic failed = error(format("{} made no picture{}", name, outcome.empty() ? "" : ": it " + outcome),
                            has_display() || virtual_display
                                ? "it needs OpenGL (the package libgl1-mesa-dri) and a parts library (ldraw-parts)"
                                : "there is no display: install the packages xvfb and xauth, and lrun will use them");
  failed.notes = first_lines(log);
  throw Failure(ExitStatus::WrongCall, std::move(failed));
}

}  // namespace llang::cli
