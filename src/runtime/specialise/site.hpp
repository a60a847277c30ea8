#pragma once

#include <array>
#include <new>

#include "runtime/nodes/node.hpp"
#include "runtime/specialise/term.hpp"

namespace llang::runtime {

class Specialiser;

// A node that specialises itself. Take `total = total + x * y` in a loop.
//
// When it first runs, it samples its term and finds, say, three reals. Typing rewrites the term for those, and of the
// shapes that were compiled the first to fit is Assignment<FromReal<Plus<RealSlot, Times<RealSlot, RealSlot>>>>. The
// site keeps one of these, with pointers to the three variables, and takes its code: a dozen instructions, and no call.
//
// Should `x` become a text, or the sum overflow, that code misses, having changed nothing. The site then passes on to
// `general`, which does the same job for any values, and alone reports errors. After a few misses the site samples
// again and chooses afresh, and each time it waits four times as long before the next.
struct Site : Node {
  enum class Use : std::uint8_t { Value, Branch, Assignment, ItemAssignment, Append };

  // A payload's `run(site)` gives the node to pass on to, or for a value a View.
  template <typename Payload>
  void install(const Payload& chosen) {
    static_assert(sizeof(Payload) <= sizeof(payload) && std::is_trivially_destructible_v<Payload>);
    new (payload.data()) Payload(chosen);
    code = &run_payload<Payload>;
  }

  template <typename Payload>
  static Result run_payload(const Node& node) {
    const auto& site = static_cast<const Site&>(node);
    const auto outcome = std::launder(reinterpret_cast<const Payload*>(site.payload.data()))->run(site);
    // GCC makes a jump only of a call that stands here, in the outermost function.
    if constexpr (std::is_pointer_v<decltype(outcome)>) {
      if (outcome == nullptr) return Result(Flow::Next);
      return outcome->code(*outcome);
    } else {
      if (outcome.is(Kind::Unset)) [[unlikely]] {
        return always_miss(node);
      }
      return Value(outcome).release();
    }
  }

  // Counts one, and gives the general node.
  [[nodiscard, gnu::noinline]] const Node* miss() const;
  // The code of one that is taking samples.
  static Result sample(const Node& node);
  // The code of one that found nothing to specialise on.
  [[gnu::noinline]] static Result always_miss(const Node& node);

  // Null is the end of the commands, which spares each pass of a loop one jump.
  const Node* next = nullptr;       // also a branch's "then"
  const Node* otherwise = nullptr;  // of a branch
  Value* variable = nullptr;        // that an assignment changes
  alignas(std::int64_t) std::array<std::byte, 136> payload{};
  const Node* general = nullptr;
  const Node* unshare = nullptr;  // if any: gives the variable a list or map of its own, as the general node would
  Specialiser* specialiser = nullptr;
  const Term* term = nullptr;
  const Term* place = nullptr;  // the item that is assigned to, or what is appended to
  std::uint64_t misses_left = 0;
  std::uint64_t misses_allowed = 1;
  std::uint8_t samples_left = 1;
  Use use = Use::Value;
};

}  // namespace llang::runtime
