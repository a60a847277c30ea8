#include "runtime/specialise/shape_list.hpp"

namespace llang::runtime {
namespace {

template <typename Shape>
struct Inner final : QuickNode {  // NOLINT(*-virtual-class-destructor)
  explicit Inner(Shape given) : shape(given) {}
  [[nodiscard]] View peek() const override { return shape.peek(); }

  Shape shape;
};

template <typename Shape>
struct Whole final : Node {  // NOLINT(*-virtual-class-destructor)
  Whole(Shape given, const Node* in_full) : shape(given), general(in_full) {}

  [[nodiscard]] Handover run() const override {
    const View value = shape.peek();
    if (value.is(Mark::Missed)) [[unlikely]] {
      return general->run();
    }
    if (value.is_object()) ++value.object().references;
    return {value};
  }

  Shape shape;
  const Node* general;
};

}  // namespace

const QuickNode* Specialiser::inner(const Term& term) {
  return choose(shapes::Values(), *this, term,
                [&]<typename Shape>(Shape shape) -> const QuickNode* { return arena_->make<Inner<Shape>>(shape); });
}

const Node* Specialiser::value(const Term& term, const Node* general) {
  return choose(shapes::Values(), *this, term,
                [&]<typename Shape>(Shape shape) -> const Node* { return arena_->make<Whole<Shape>>(shape, general); });
}

}  // namespace llang::runtime
