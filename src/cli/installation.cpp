#include "cli/installation.hpp"

#include "base/format.hpp"
#include "base/unicode.hpp"
#include "cli/library.hpp"
#include "cli/viewers/viewer.hpp"
#include "platform/paths.hpp"

namespace llang::cli {
namespace {

std::string library_in_words(const Options& options) {
  const std::optional<FoundLibrary> library = find_library(options);
  if (!library) return format("none; {}", how_to_get_a_library);
  return format("{} ({}{})", library->path, library->source,
                platform::exists(library->path) ? "" : ", but it does not exist");
}

std::string viewer_in_words() {
  try {
    const Viewer viewer = choose_viewer(OutputKind::AsWritten);
    if (viewer.kind != Viewer::Kind::Browser) return viewer.command[0];
    return format("{}, with the page", viewer.command.empty() ? "a browser that you start" : viewer.command[0]);
  } catch (const Failure& failure) {
    return format("none; {}", failure.diagnostics.front().help);
  }
}

}  // namespace

std::string what_was_found(const Options& options) {
  std::string text;
  const auto add = [&](std::string_view label, const std::string& value) {
    text += format("{:15}{}\n", label, printable(value));
  };
  add("Parts library:", library_in_words(options));
  const std::string viewer = viewer_in_words();
  add("Viewer:", viewer);
  for (const Viewer& other : installed_viewers()) {
    if (viewer != other.command[0] && !viewer.starts_with(other.command[0] + ", "))
      add("Also found:", other.command[0]);
  }
  return text;
}

}  // namespace llang::cli
