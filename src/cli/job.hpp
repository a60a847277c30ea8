#pragma once

#include <optional>
#include <string>

#include "cli/arguments/options.hpp"
#include "cli/disk.hpp"
#include "cli/messages.hpp"
#include "cli/viewers/viewer.hpp"

namespace llang::cli {

class Context;

// A call, and where its result goes. --watch does one job many times.
class Job {
 public:
  // Throws a Failure if a viewer is needed and there is none, before any work is spent.
  Job(const Options& call, Messages& standard_error);

  // Does the command, and delivers its result. Throws a Failure or ClosedPipe if there is none.
  ExitStatus perform(Disk& disk) const;
  // With --view: shows the result, and waits for the viewer.
  void view() const;

  // The path of the web page that it makes, if it makes one.
  [[nodiscard]] std::optional<std::string> page() const;

  const Options& options;
  Messages& messages;
  std::optional<Viewer> viewer;
  std::string destination;  // "-" is standard output
  std::string viewed;       // the same, or a copy of a kind that the viewer can open

 private:
  // What a file of that kind holds for this model.
  std::string converted(const std::string& model, OutputKind kind, Context& context) const;

  OutputKind kind_;
  OutputKind viewed_kind_;
  std::string page_template_;
};

}  // namespace llang::cli
