#pragma once

#include <cstdint>

#include "llang/requests.hpp"
#include "syntax/tree.hpp"

namespace llang::runtime {

class Machine;

// Where the walker is. It is thread-local so that nodes reach it without spending a register on it.
struct Cursor {
  syntax::Position at = 0;  // noted only before something that can fail
  // The calls in progress, outermost first. An error leaves them there, for its message.
  syntax::Position* first_frame = nullptr;
  syntax::Position* next_frame = nullptr;
  syntax::Position* frames_end = nullptr;
  std::uintptr_t stack_floor = 0;
  const Requests* requests = nullptr;
  Machine* machine = nullptr;
};

inline thread_local constinit Cursor cursor;

}  // namespace llang::runtime
