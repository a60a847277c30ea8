#include "runtime/specialise/shape_list.hpp"

namespace llang::runtime {
namespace {

template <typename Condition>
struct Branch {
  [[nodiscard, gnu::always_inline]] const Node* run(const Site& site) const {
    const View truth = condition.try_value();
    if (fast::is_missed(truth)) [[unlikely]] {
      return site.miss();
    }
    if (truth.integer() != 0) return site.next;
    asm volatile("");  // keeps this a branch, which is predicted better than the address of a jump
    return site.otherwise;
  }

  Condition condition;
};

}  // namespace

void Specialiser::install_branch(Site& site, const Term& term) {
  choose(shapes::Conditions(), *this, term, [&]<typename Shape>(Shape shape) { site.install(Branch<Shape>{shape}); });
}

}  // namespace llang::runtime
