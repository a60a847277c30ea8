#pragma once

#include <string>

#include "cli/arguments/options.hpp"

namespace llang::cli {

// What --version --verbose adds: the parts library and the viewers that this machine has.
std::string what_was_found(const Options& options);

}  // namespace llang::cli
