#pragma once

#include <functional>

#include "cli/messages.hpp"

namespace llang::cli {

// Turns every way in which the work can end into an exit status, and says what went wrong.
ExitStatus exit_status_of(Messages& messages, const std::function<ExitStatus()>& work);

// Makes a want of memory end in a message, even where no exception can carry it.
void handle_lack_of_memory();

}  // namespace llang::cli
