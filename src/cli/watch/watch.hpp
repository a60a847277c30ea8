#pragma once

#include <span>
#include <string>

#include "cli/job.hpp"

namespace llang::cli {

// Does the job now and after every save, until an interrupt or a closed pipe ends it. `words` are those of the call.
ExitStatus watch(const Job& job, std::span<const std::string> words);

}  // namespace llang::cli
