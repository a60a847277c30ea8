#pragma once

#include <type_traits>

#include "base/arena.hpp"
#include "runtime/nodes/node.hpp"

// A node is written as a lambda that captures its operands; these give it the function that the walker calls. Where
// one node passes on to another, that is the last thing it does, so the compiler makes a jump of it. GCC does not if
// that call stands within a lambda, so it never does.
namespace llang::runtime {

// The work gives a value, or the Result of another node.
template <typename Work>
const Node* make_value(Arena& arena, Work work) {
  struct Made : Node {
    static Result run_work(const Node& node) {
      if constexpr (std::is_same_v<std::invoke_result_t<Work>, Result>) {
        return static_cast<const Made&>(node).work();
      } else {
        return Value(static_cast<const Made&>(node).work()).release();
      }
    }
    Work work;
  };
  return arena.make<Made>(Made{{&Made::run_work}, work});
}

// The work gives the node to pass on to.
template <typename Work>
const Node* make_fork(Arena& arena, Work work) {
  struct Made : Node {
    static Result run_work(const Node& node) { return static_cast<const Made&>(node).work()->run(); }
    Work work;
  };
  return arena.make<Made>(Made{{&Made::run_work}, work});
}

// The work gives nothing, or the Result of commands within it. Unless that leaves, `next` follows.
template <typename Work>
const Node* make_command(Arena& arena, const Node* next, Work work) {
  struct Made : Node {
    static Result run_work(const Node& node) {
      const auto& self = static_cast<const Made&>(node);
      if constexpr (std::is_void_v<std::invoke_result_t<Work>>) {
        self.work();
      } else if (const Result outcome = self.work(); !outcome.is(Flow::Next)) [[unlikely]] {
        return outcome;
      }
      return self.next->run();
    }
    const Node* next;
    Work work;
  };
  return arena.make<Made>(Made{{&Made::run_work}, next, work});
}

inline const Node* make_flow(Arena& arena, Flow flow) {
  return make_value(arena, [flow] { return Result(flow); });
}

}  // namespace llang::runtime
