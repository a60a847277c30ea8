#include "runtime/specialise/shape_list.hpp"

namespace llang::runtime {
namespace {

template <typename Shape>
auto make_subterm(Arena& arena, Shape shape) {
  using Base = Subterm<decltype(shape.try_value())>;
  struct Made : Base {
    static auto run(const Base& node) { return static_cast<const Made&>(node).inner.try_value(); }
    Shape inner;
  };
  return static_cast<const Base*>(arena.make<Made>(Made{{&Made::run}, shape}));
}

template <typename Shape>
struct Giving {
  [[nodiscard, gnu::always_inline]] View run(const Site& /*site*/) const { return shape.try_value(); }

  Shape shape;
};

}  // namespace

const Subterm<View>* Specialiser::view_subterm(const Term& term) {
  return choose(shapes::Values(), *this, term, [&](auto shape) { return make_subterm(*arena_, shape); });
}

const Subterm<double>* Specialiser::double_subterm(const Term& term) {
  return choose(shapes::Reals(), *this, term, [&](auto shape) { return make_subterm(*arena_, shape); });
}

void Specialiser::install_value(Site& site, const Term& term) {
  choose(shapes::Given(), *this, term, [&]<typename Shape>(Shape shape) { site.install(Giving<Shape>{shape}); });
}

}  // namespace llang::runtime
