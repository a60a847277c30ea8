#pragma once

#include <string>

#include "llang/files.hpp"

namespace llang {

// What messages call the file at this path.
std::string display_name(const std::string& path);

// Throws the Failure for a file past the size limit.
[[noreturn]] void refuse_large_file(const std::string& path, const std::string& what);

}  // namespace llang
