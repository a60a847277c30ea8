#pragma once

#include "cli/job.hpp"

namespace llang::cli {

// Does the job now and after every save, until a signal or a closed pipe ends it.
ExitStatus watch(const Job& job);

}  // namespace llang::cli
