#pragma once

#include <span>

#include "runtime/values/cursor.hpp"
#include "runtime/values/function.hpp"
#include "runtime/values/value.hpp"

// What the walker runs. Nodes live in an arena, so none has a destructor.
namespace llang::runtime {

using tree::Operator;
using tree::Position;

// An expression's node gives its value. A command's node does its work, and then passes on to the node of the command
// after it. So commands give whatever ends them: a Flow, or a value, which is how a return is made.
struct Node {
  // In place of a virtual function: a call needs one load fewer, and a Site can change its own.
  Result (*code)(const Node&) = nullptr;

  [[gnu::always_inline]] Result run() const { return code(*this); }
};

// Where a general node gets a value from. A variable or a constant, even with a little added, is not worth a call.
struct Operand {
  const Node* node = nullptr;  // not needed for a slot with no offset
  const Value* slot = nullptr;
  std::int64_t offset = 0;

  [[nodiscard, gnu::always_inline]] Value get() const {
    if (slot != nullptr) [[likely]] {
      if (offset == 0) [[likely]] {
        return *slot;
      }
      std::int64_t sum = 0;
      if (slot->is(Kind::Integer) && !__builtin_add_overflow(slot->integer(), offset, &sum)) return View::integer(sum);
    }
    return node->run();
  }

  // The same, with no reference counted for a slot, which `use` must leave alone.
  template <typename Use>
  [[gnu::always_inline]] void lend(const Use& use) const {
    if (slot != nullptr && offset == 0) return use(*slot);
    use(Value(node->run()));
  }
};

using Operands = std::span<const Operand>;

[[gnu::cold]] void handle_requests_at(Position at);

[[gnu::cold]] void check_call(Position at, std::uintptr_t stack);

// Brackets a call. There is no leaving it on an error, since the message wants the calls that led there.
[[gnu::always_inline]] inline void enter_call(Position at) {
  const auto stack = reinterpret_cast<std::uintptr_t>(__builtin_dwarf_cfa());
  if (cursor.next_frame == cursor.frames_end || stack < cursor.stack_floor || cursor.requests->any()) [[unlikely]] {
    check_call(at, stack);
  }
  *cursor.next_frame++ = at;
}

[[gnu::always_inline]] inline void leave_call() { --cursor.next_frame; }

}  // namespace llang::runtime
