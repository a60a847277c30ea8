#include "runtime/specialise/shape_list.hpp"

namespace llang::runtime {
namespace {

template <typename Shape>
struct Inner final : FastNode {  // NOLINT(*-virtual-class-destructor)
  explicit Inner(Shape given) : shape(given) {}
  [[nodiscard]] View try_value() const override { return shape.try_value(); }

  Shape shape;
};

template <typename Shape>
struct Whole final : Node {  // NOLINT(*-virtual-class-destructor)
  Whole(Shape given, const Node* in_full) : shape(given), general(in_full) {}

  [[nodiscard]] Result run() const override {
    const View value = shape.try_value();
    if (fast::is_missed(value)) [[unlikely]] {
      return general->run();
    }
    return Value(value).release();
  }

  Shape shape;
  const Node* general;
};

}  // namespace

const FastNode* Specialiser::inner(const Term& term) {
  return choose(shapes::Values(), *this, term,
                [&]<typename Shape>(Shape shape) -> const FastNode* { return arena_->make<Inner<Shape>>(shape); });
}

const Node* Specialiser::value(const Term& term, const Node* general) {
  return choose(shapes::Values(), *this, term,
                [&]<typename Shape>(Shape shape) -> const Node* { return arena_->make<Whole<Shape>>(shape, general); });
}

}  // namespace llang::runtime
