#include "cli/viewers/subprocess.hpp"

#include <system_error>

#include "base/format.hpp"
#include "platform/interrupts.hpp"

namespace llang::cli {

std::unique_ptr<platform::Process> start(const platform::Invocation& invocation) {
  try {
    return std::make_unique<platform::Process>(invocation);
  } catch (const std::system_error& cause) {
    throw Failure(ExitStatus::WrongCall,
                  error(format("cannot start {}: {}", invocation.words[0], cause.code().message())));
  }
}

platform::ProcessEnd run_to_end(const platform::Invocation& invocation, const Messages& messages) {
  constexpr std::chrono::milliseconds between_polls{10};
  Requests requests;
  const platform::Activity waiting(messages.interrupted("waiting for the viewer"), &requests);
  const std::unique_ptr<platform::Process> child = start(invocation);
  const auto is_interrupted = [] { return platform::stop_request() != platform::StopRequest::None; };
  while (!child->poll() && !is_interrupted()) platform::sleep_for(between_polls);
  if (!is_interrupted()) return *child->poll();
  // Its window is the user's to close.
  throw Failure(ExitStatus::Interrupted, error(format("interrupted while waiting for {}", invocation.words[0])));
}

std::string in_words(const platform::ProcessEnd& end) {
  return end.signal.empty() ? format("ended with status {}", end.status)
                            : format("was ended by a signal ({})", end.signal);
}

}  // namespace llang::cli
