#include "cli/output/output_kind.hpp"

#include <array>

#include "base/format.hpp"
#include "cli/commands/commands.hpp"

namespace llang::cli {
namespace {

// No program could open LDraw under such a name.
constexpr std::array foreign_pictures{".bmp", ".gif", ".jpeg", ".jpg", ".svg", ".tif", ".tiff", ".webp"};
constexpr std::array foreign_models{".3ds", ".3mf", ".dae", ".glb", ".gltf", ".lxf", ".obj", ".stl"};

// Whether all the frames of an animation can go into it. Any other shows the last.
bool keeps_frames(OutputKind kind) {
  switch (kind) {
    case OutputKind::AsWritten:
    case OutputKind::Page: return true;
    case OutputKind::Picture:
    case OutputKind::Instructions:
    case OutputKind::StudioSave: break;
  }
  return false;
}

void refuse_foreign_endings(const Options& options) {
  const auto refuse_any_of = [&](std::span<const char* const> endings, const char* help) {
    for (const char* const ending : endings) {
      if (options.output_ends_with(ending)) refuse_call(format("lrun does not write {} files", ending), help);
    }
  };
  refuse_any_of(foreign_pictures, "name a .png file to get a picture");
  refuse_any_of(foreign_models, "name an .ldr file, and convert that in an editor such as Studio or LeoCAD");
}

const char* noun_for(OutputKind kind) {
  switch (kind) {
    case OutputKind::AsWritten: break;
    case OutputKind::Picture: return "a picture";
    case OutputKind::Instructions: return "a booklet";
    case OutputKind::StudioSave: return "a Studio save";
    case OutputKind::Page: return "a web page";
  }
  return "this file";
}

}  // namespace

OutputKind output_kind(const Options& options) {
  if (options.output_ends_with(".pdf")) return OutputKind::Instructions;
  if (options.output_ends_with(".io")) return OutputKind::StudioSave;
  if (options.output_ends_with(".html") || options.output_ends_with(".htm")) return OutputKind::Page;
  return options.output_ends_with(".png") ? OutputKind::Picture : OutputKind::AsWritten;
}

void match_format_to_output(Options& options) {
  refuse_foreign_endings(options);
  if (!options.run.frame && !keeps_frames(output_kind(options))) options.run.frame = last_frame;
  const Command& command = *options.command;
  if (options.output_ends_with(".json") && !options.format) {
    if (!command.takes("format")) refuse_call(command.label() + " does not write JSON", "name another file with -o");
    options.format = Format::Json;
  }
  const bool gives_model = command.takes("view") && options.format.value_or(Format::Ldraw) == Format::Ldraw;
  if (!gives_model && (options.view || output_kind(options) != OutputKind::AsWritten)) {
    refuse_call(
        format("{} needs a model, and this call gives text", options.view ? "--view" : noun_for(output_kind(options))),
        command.takes("view") ? "leave --format out, and name an .ldr file"
                              : "name a text file, or use lrun show for the model as it is");
  }
}

void refuse_if_output_ignores(std::string_view flag, const Options& options) {
  const bool is_picture = output_kind(options) == OutputKind::Picture;
  const bool is_booklet = output_kind(options) == OutputKind::Instructions;
  if (flag == "size" && !is_picture) refuse_call("--size is for a picture", "name a .png file with -o");
  if (flag == "camera" && !is_picture && !is_booklet)
    refuse_call("--camera is for a picture or instructions", "name a .png or a .pdf file with -o");
  if ((flag == "paper" || flag == "max-pages") && !is_booklet)
    refuse_call(format("--{} is for instructions", flag), "name a .pdf file with -o");
}

}  // namespace llang::cli
