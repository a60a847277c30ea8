#pragma once

#include <memory>
#include <string>

#include "cli/messages.hpp"
#include "platform/process.hpp"

namespace llang::cli {

// Throws a Failure if it cannot be started.
std::unique_ptr<platform::Process> start(const platform::Invocation& invocation);

// Starts a viewer and waits. An interrupt is thrown as a Failure.
platform::ProcessEnd run_to_end(const platform::Invocation& invocation, const Messages& messages);

// "ended with status 1"
std::string in_words(const platform::ProcessEnd& end);

}  // namespace llang::cli
