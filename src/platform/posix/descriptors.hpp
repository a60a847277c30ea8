#pragma once

#include <sys/stat.h>

#include <optional>
#include <string>
#include <string_view>
#include <system_error>

namespace llang::platform {

// A signal handler may call it.
std::error_code write_all(int descriptor, std::string_view bytes);
// Nothing unless it is a regular file.
std::optional<std::string> identity_in(const struct stat& status);

}  // namespace llang::platform
