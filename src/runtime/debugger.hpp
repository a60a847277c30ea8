#pragma once

#include "runtime/machine.hpp"

// What the walker does for RunOptions::debugging.
namespace llang::runtime {

bool may_pause(const RunOptions& options);
bool has_paused(const RunOptions& options);

// Notes that the run is back at this command, though at no new step.
void debug_site(Machine& machine, tree::Position at);
// Both end the run if it is to pause there.
void debug_step(Machine& machine, tree::Position at);
void debug_print(Machine& machine, tree::Position at);

}  // namespace llang::runtime
