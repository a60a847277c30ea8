#pragma once

#include <cerrno>
#include <system_error>

namespace llang::platform {

inline std::error_code last_error() { return {errno, std::generic_category()}; }

[[noreturn]] inline void throw_last_error() { throw std::system_error(last_error()); }

}  // namespace llang::platform
