#include "cli/viewers/viewer.hpp"

#include "base/file_names.hpp"
#include "base/format.hpp"
#include "base/unicode.hpp"
#include "cli/arguments/options.hpp"
#include "cli/library.hpp"
#include "cli/viewers/subprocess.hpp"
#include "platform/paths.hpp"
#include "platform/system.hpp"

namespace llang::cli {
namespace {

// A Mac's application is told of its documents by `open`, and not by its arguments. That also reaches a Studio that is
// running already.
std::optional<platform::Invocation> opening_in_application(const Viewer& viewer, const std::string& file) {
  const std::string& program = viewer.command[0];
  const std::size_t inside = program.rfind("/Contents/MacOS/");
  const auto open = inside == std::string::npos ? std::nullopt : platform::find_command("open");
  if (!open) return std::nullopt;
  platform::Invocation invocation{{*open, "-a", platform::absolute_path(program.substr(0, inside)), file}};
  if (viewer.command.size() > 1) invocation.words.emplace_back("--args");
  invocation.words.insert(invocation.words.end(), viewer.command.begin() + 1, viewer.command.end());
  return invocation;
}

// The viewer's command, told of the parts library in the way that it understands.
platform::Invocation with_library(const Viewer& viewer, const Options& options) {
  platform::Invocation invocation{viewer.command};
  const bool is_ldview = viewer.kind == Viewer::Kind::LdView;
  const bool is_leocad = viewer.kind == Viewer::Kind::LeoCad;
  const std::optional<FoundLibrary> found = is_ldview   ? find_library(options, "LDRAWDIR", "LDView's")
                                            : is_leocad ? find_library(options, "LEOCAD_LIB", "LeoCAD's")
                                                        : find_library(options);
  // LeoCAD knows its own best: on Windows and macOS lrun cannot read its settings, which the variable would override.
  if (!found || (is_leocad && found->source == "LeoCAD's")) return invocation;
  const std::string& library = found->path;
  const bool is_zip = platform::identity_of(library).has_value();
  const auto tell = [&](const char* variable) {
    if (options.library || platform::environment(variable).empty()) {
      invocation.environment.push_back(format("{}={}", variable, library));
    }
  };
  tell("LEOCAD_LIB");
  if (!is_zip) tell("LDRAWDIR");
  if (is_zip && is_ldview) invocation.words.push_back("-LDrawZip=" + library);
  return invocation;
}

}  // namespace

platform::Invocation viewing(const Viewer& viewer, const std::string& path, const Options& options,
                             Messages& messages) {
  if (viewer.command.empty()) {
    refuse_call("--view found no viewer, and no browser for the page",
                format("open {} in a browser, or name a viewer in LRUN_VIEWER", platform::absolute_path(path)));
  }
  if (viewer.needs_library() && !find_library(options)) {
    messages.report(warning("no-library", "found no LDraw parts library for the viewer", how_to_get_a_library));
  }
  // A relative name could pass for an option.
  const std::string file = platform::absolute_path(path);
  if (viewer.kind == Viewer::Kind::Studio) {
    if (const auto opening = opening_in_application(viewer, file)) return *opening;
  }
  platform::Invocation invocation = with_library(viewer, options);
  if (options.watch && viewer.kind == Viewer::Kind::LdView) invocation.words.emplace_back("-Poll=3");
  invocation.words.push_back(file);
  // Qt may have a way to show a window that lrun does not know of. If not, it aborts, with a page of complaints.
  invocation.is_silenced = viewer.needs_library() && !platform::has_display();
  return invocation;
}

Diagnostic viewer_failed(const Viewer& viewer, const platform::ProcessEnd& end) {
  const bool lacks_display = !platform::has_display();
  const std::string outcome = lacks_display && !end.signal.empty() ? "could not open a window" : in_words(end);
  if (viewer.kind == Viewer::Kind::Browser) {
    return error(format("the browser, {}, {}", viewer.command[0], outcome),
                 format("{}-o model.html keeps the page, to open elsewhere",
                        lacks_display ? "there is no display to show it on; " : ""));
  }
  return error(format("the viewer, {}, {}", viewer.command[0], outcome),
               lacks_display ? "there is no display to show it on; -o picture.png needs none"
                             : "install LeoCAD or LDView, or name another viewer in LRUN_VIEWER");
}

std::string file_for_viewing(const std::string& program, OutputKind kind) {
  constexpr std::size_t longest_name = 40;
  const std::string_view name = without_extension(file_name_of(program));
  const char* const ending = kind == OutputKind::Page ? "html" : kind == OutputKind::StudioSave ? "io" : "ldr";
  try {
    return format("{}/{}-output.{}", platform::make_user_folder(), printable(abridged(name, longest_name)), ending);
  } catch (const std::system_error& cause) {
    refuse_call(
        format("cannot keep the result for the viewer in {}: {}", platform::temporary_root(), cause.code().message()),
        "name a file for it with -o");
  }
}

}  // namespace llang::cli
