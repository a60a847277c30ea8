#pragma once

#include <sys/types.h>

#include <optional>
#include <string>
#include <vector>

namespace llang::cli {

// Another program and its arguments. No shell ever sees them.
struct Invocation {
  std::vector<std::string> words;
  std::vector<std::string> settings;  // NAME=VALUE, over lrun's own environment
  // If set, the program works unseen: all it says goes to this file, and it is ended with all that it starts.
  std::optional<std::string> log;
};

// The path of a command, looked for in $PATH unless its name has a slash.
std::optional<std::string> find_command(const std::string& name);

// Its standard output goes to standard error. Throws a Failure if it cannot be started.
pid_t start(const Invocation& invocation);

// Once that child has ended: how it failed, such as "ended with status 1", or an empty text if it did not.
std::optional<std::string> outcome_of(pid_t child);

// Runs it, and gives that outcome. Needs a patient Activity: a request to stop ends the child, and is thrown.
std::string run_to_end(const Invocation& invocation);

}  // namespace llang::cli
