#pragma once

#include <chrono>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace llang::platform {

// Windows has no command like xdg-open. There this name stands for one: it opens a file as a double click would.
inline constexpr const char* windows_shell = "the Windows shell";

// Another program and its arguments. No shell ever sees them.
struct Invocation {
  std::vector<std::string> words;
  std::vector<std::string> environment;  // NAME=VALUE, over lrun's own
  bool is_silenced = false;              // what it writes to standard error is thrown away
  // If not, what it writes to standard output goes to standard error, where it cannot spoil a model.
  bool shares_output = false;
};

struct ProcessEnd {
  int status = 0;
  std::string signal;  // what ended it, in words, if it did not exit

  [[nodiscard]] bool is_success() const { return status == 0 && signal.empty(); }
};

// A child process. It goes on if this object ends first.
class Process {
 public:
  // Throws a std::system_error if it cannot be started.
  explicit Process(const Invocation& invocation);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  // Nothing while it runs.
  std::optional<ProcessEnd> poll();
  // Asks it to end: as Ctrl-C does, or without a word.
  void interrupt();
  void terminate();
  // For another lrun that has not obeyed those: it removes its temporary files, and ends at once.
  void kill();

 private:
  struct Child;  // each system has its own
  std::unique_ptr<Child> child_;
  std::optional<ProcessEnd> end_;
};

// The path of a command, looked for in PATH unless its name has a folder in it.
std::optional<std::string> find_command(const std::string& name);
// For an lrun that another has started: it obeys that one's Process, and where the system allows, ends when that one
// does.
void follow_parent();
void sleep_for(std::chrono::milliseconds time);

}  // namespace llang::platform
