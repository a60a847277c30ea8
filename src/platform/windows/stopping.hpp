// What stands in for signals between two lruns: a Process holds one end, and follow_parent() listens at the other.
#pragma once

#include <mutex>

#include "platform/windows/win32.hpp"

namespace llang::platform {

// Whoever answers an interrupt holds this, so holding it puts interrupts off.
std::recursive_mutex& interrupt_lock();

// Objects named after the child process. Whichever side asks first makes them.
struct StopChannel {
  explicit StopChannel(DWORD child);

  File interrupt;  // an event
  File terminate;  // a mutex that the parent holds, so that the parent's end sets it off too
  File kill;       // an event
};

}  // namespace llang::platform
