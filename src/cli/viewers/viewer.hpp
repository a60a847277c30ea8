#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "cli/arguments/options.hpp"
#include "cli/messages.hpp"
#include "cli/output/output_kind.hpp"
#include "platform/process.hpp"

namespace llang::cli {

// A program that shows models.
struct Viewer {
  enum class Kind : std::uint8_t { LdView, LeoCad, Studio, Browser, Other };

  Kind kind = Kind::Other;
  std::vector<std::string> command;  // empty for a browser that the user must start

  // Studio has its own, a page carries its parts, and nothing is known of the others.
  [[nodiscard]] bool needs_library() const { return kind == Kind::LdView || kind == Kind::LeoCad; }
};

// Every known one that is installed, in order of preference.
std::vector<Viewer> installed_viewers();
// $LRUN_VIEWER, or else the first one installed, that can show such a file. For a model the last resort is a
// browser. Throws a Failure if there is none.
Viewer choose_viewer(OutputKind kind);

// The call that opens a file, with a warning if the viewer will lack its parts. With --watch it is asked to follow
// changes. Throws a Failure that names the file if there is no command.
platform::Invocation viewing(const Viewer& viewer, const std::string& path, const Options& options, Messages& messages);
Diagnostic viewer_failed(const Viewer& viewer, const platform::ProcessEnd& end);

// Where --view keeps a result that has no -o. The file stays, because some viewers read it after their command ends.
std::string file_for_viewing(const std::string& program, OutputKind kind);

}  // namespace llang::cli
