#pragma once

#include <string>

namespace llang::cli {

std::string help_text();

// What was likely meant by a first word that names no file; empty if nothing is likely.
std::string suggest_command(const std::string& word);

}  // namespace llang::cli
