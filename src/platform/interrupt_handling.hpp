#pragma once

#include "llang/requests.hpp"

// What the handlers of every system share. A signal handler may call these.
namespace llang::platform {

// Counted in ticks, not seconds, because a process that a busy machine keeps waiting misses ticks as well.
inline constexpr int most_ticks_to_stop = 6;

// Null unless the innermost activity can stop by itself.
Requests* innermost_requests();
// Ends lrun after Ctrl-C, with the innermost activity's message.
[[noreturn]] void exit_interrupted();

}  // namespace llang::platform
