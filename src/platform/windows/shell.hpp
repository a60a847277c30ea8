#pragma once

#include <string>

namespace llang::platform {

// Opens the file as a double click would, and does not wait. Throws a std::system_error if nothing opens its kind.
void open_in_shell(const std::string& path);

}  // namespace llang::platform
