#pragma once

#include <cstdint>

#include "llang/requests.hpp"
#include "tree/tree.hpp"

namespace llang::runtime {

class PartTable;
class TextSums;
class Warnings;

// Whoever acts on the host's requests, such as to stop.
class RequestHandler {
 public:
  virtual void handle_requests() = 0;

 protected:
  ~RequestHandler() = default;
};

// Where the walker is, and the little of a run that any operator may need. It is thread-local since every node and
// operator would otherwise have to carry it in a register, and keep it across each call.
struct Cursor {
  tree::Position at = 0;  // noted only before something that can fail
  // The calls in progress, outermost first. An error leaves them there, for its message.
  tree::Position* first_frame = nullptr;
  tree::Position* next_frame = nullptr;
  tree::Position* frames_end = nullptr;
  std::uintptr_t stack_floor = 0;
  const Requests* requests = nullptr;
  RequestHandler* handler = nullptr;
  PartTable* parts = nullptr;    // what the cells stand for
  Warnings* warnings = nullptr;  // these two are null outside a run
  const TextSums* text_sums = nullptr;
};

inline thread_local constinit Cursor cursor;

// For loops outside the walker that may take long.
inline void poll() {
  if (cursor.requests->any()) cursor.handler->handle_requests();
}

}  // namespace llang::runtime
