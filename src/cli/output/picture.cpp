#include "cli/output/picture.hpp"

#include "base/format.hpp"
#include "base/lines.hpp"
#include "base/unicode.hpp"
#include "cli/disk.hpp"
#include "cli/library.hpp"
#include "cli/output/output_file.hpp"
#include "cli/temporary_folder.hpp"
#include "cli/viewers/leocad_model.hpp"
#include "cli/viewers/subprocess.hpp"
#include "platform/system.hpp"

namespace llang::cli {
namespace {

constexpr int picture_width = 1200;
constexpr int picture_height = 900;

std::vector<std::string> rendering_words(Viewer::Kind kind, const std::string& model, const std::string& picture) {
  const std::string width = std::to_string(picture_width);
  const std::string height = std::to_string(picture_height);
  if (kind == Viewer::Kind::LeoCad) {
    // By itself it sees 50,000 units far. How finely it tells depths apart hangs only on the near plane, which stays.
    return {"-i", picture, "-w",        width, "-h",         height, "--camera-angles",
            "25", "25",    "--zplanes", "25",  "1000000000", model};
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
  for (const std::string_view line : lines_of(log)) {
    if (lines.size() < most_lines) lines.push_back("it said: " + abridged(line, widest));
  }
  return lines;
}

}  // namespace

std::string render_picture(const Viewer& renderer, const std::string& model, const Options& options,
                           const Messages& messages) {
  Disk disk;
  TemporaryFolder folder;
  const std::string model_path = folder.file("output.ldr");
  OutputFile model_file(model_path, disk);
  model_file.write(renderer.kind == Viewer::Kind::LeoCad ? adapted_for_leocad(model) : model);
  model_file.commit();
  const std::string picture_path = folder.file("output.png");
  platform::Invocation invocation = with_library(renderer, options);
  invocation.log = folder.file("log");
  // What it leaves behind when it is interrupted then goes with the folder.
  invocation.environment.push_back("TMPDIR=" + folder.path());
  for (std::string& word : rendering_words(renderer.kind, model_path, picture_path)) {
    invocation.words.push_back(std::move(word));
  }
  const auto virtual_display = platform::has_display() ? std::nullopt : platform::find_command("xvfb-run");
  if (virtual_display) invocation.words.insert(invocation.words.begin(), {*virtual_display, "-a"});
  const platform::ProcessEnd end = run_to_end(invocation, messages, "rendering the picture");

  const std::string log = disk.read(*invocation.log);
  const std::string& name = renderer.command[0];
  if (complains_of_library(log)) {
    throw Failure(ExitStatus::WrongCall, error(format("{} found no LDraw parts library", name), how_to_get_a_library));
  }
  std::string picture = end.is_success() && disk.identify(picture_path) ? disk.read(picture_path) : "";
  if (!picture.empty()) return picture;
  Diagnostic failed = error(format("{} made no picture{}", name, end.is_success() ? "" : ": it " + in_words(end)),
                            platform::has_display() || virtual_display
                                ? "it needs OpenGL (the package libgl1-mesa-dri) and a parts library (ldraw-parts)"
                                : "there is no display: install the packages xvfb and xauth, and lrun will use them");
  failed.notes = first_lines(log);
  throw Failure(ExitStatus::WrongCall, std::move(failed));
}

}  // namespace llang::cli
