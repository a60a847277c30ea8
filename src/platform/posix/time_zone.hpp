#pragma once

#include <string_view>

namespace llang::platform {

// What prepare_process adds to the environment. The programs that lrun starts do not get it.
inline constexpr std::string_view own_time_zone = "TZ=:/etc/./localtime";

}  // namespace llang::platform
