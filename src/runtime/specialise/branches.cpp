#include "runtime/specialise/shape_list.hpp"

namespace llang::runtime {
namespace {

struct Ways {
  const Node* then;
  const Node* otherwise;
  const Node* general;
};

template <typename Condition>
struct Branch final : Node {  // NOLINT(*-virtual-class-destructor)
  Branch(Condition given, Ways onward) : condition(given), ways(onward) {}

  [[nodiscard]] Result run() const override {
    const View truth = condition.try_value();
    if (fast::is_missed(truth)) [[unlikely]] {
      return ways.general->run();
    }
    if (truth.integer() != 0) return ways.then->run();
    return ways.otherwise->run();
  }

  Condition condition;
  Ways ways;
};

}  // namespace

const Node* Specialiser::branch(const Term& condition, const Node* then, const Node* otherwise, const Node* general) {
  return choose(shapes::Conditions(), *this, condition, [&]<typename Shape>(Shape shape) -> const Node* {
    return arena_->make<Branch<Shape>>(shape, Ways{then, otherwise, general});
  });
}

}  // namespace llang::runtime
