#pragma once

#include <cstddef>
#include <functional>

namespace llang::platform {

// Calls `work` once with each number below `count`, on all cores where there are threads. The calling thread takes its
// share, and calls `between` before each of its own numbers. The first exception ends the work, and is rethrown. A call
// from within such work stays on its thread.
void in_parallel(std::size_t count, const std::function<void(std::size_t)>& work,
                 const std::function<void(std::size_t)>& between = {});

}  // namespace llang::platform
