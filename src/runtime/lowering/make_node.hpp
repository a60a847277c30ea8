#pragma once

#include <type_traits>

#include "base/arena.hpp"
#include "runtime/lowering/nodes.hpp"

// A node is written as a lambda that captures its operands; these give it the virtual function that the walker calls.
// Where one node passes on to another, that is the last thing it does, so the compiler makes a jump of it.
namespace llang::runtime {

// The work gives a value, or the Result of another node.
template <typename Work>
const Node* make_value(Arena& arena, Work work) {
  struct Made final : Node {  // NOLINT(*-virtual-class-destructor)
    explicit Made(Work given) : work(given) {}
    [[nodiscard]] Result run() const override {
      if constexpr (std::is_same_v<decltype(work()), Result>) {
        return work();
      } else {
        return Value(work()).release();
      }
    }
    Work work;
  };
  return arena.make<Made>(work);
}

// The work gives the node to pass on to.
template <typename Work>
const Node* make_fork(Arena& arena, Work work) {
  struct Made final : Node {  // NOLINT(*-virtual-class-destructor)
    explicit Made(Work given) : work(given) {}
    [[nodiscard]] Result run() const override { return work()->run(); }
    Work work;
  };
  return arena.make<Made>(work);
}

// The work gives nothing, or the outcome of commands within it. Unless that leaves, `next` follows.
template <typename Work>
const Node* make_command(Arena& arena, const Node* next, Work work) {
  struct Made final : Node {  // NOLINT(*-virtual-class-destructor)
    Made(const Node* after, Work given) : next(after), work(given) {}
    [[nodiscard]] Result run() const override {
      if constexpr (std::is_void_v<decltype(work())>) {
        work();
      } else if (const Result outcome = work(); !outcome.is(Flow::Next)) [[unlikely]] {
        return outcome;
      }
      return next->run();
    }
    const Node* next;
    Work work;
  };
  return arena.make<Made>(next, work);
}

inline const Node* make_flow(Arena& arena, Flow flow) {
  return make_value(arena, [flow] { return Result(flow); });
}

}  // namespace llang::runtime
