#pragma once

#include "runtime/machine.hpp"

// What the walker does for RunOptions::debugging.
namespace llang::runtime {

bool may_pause(const RunOptions& options);
bool has_paused(const RunOptions& options);

// Both end the run if it is to pause there.
void debug_step(Machine& machine, syntax::Position at);
void debug_print(Machine& machine, syntax::Position at);

}  // namespace llang::runtime
