#include "ldraw/placement.hpp"

#include <algorithm>
#include <cmath>

#include "base/limits.hpp"

namespace llang::ldraw {

Placement operator*(const Placement& outer, const Placement& inner) {
  Placement result{outer.position, {}};
  for (std::size_t row = 0; row < 3; ++row) {
    for (std::size_t k = 0; k < 3; ++k) {
      const double factor = outer.rotation[3 * row + k];
      result.position[row] += factor * inner.position[k];
      for (std::size_t column = 0; column < 3; ++column) {
        result.rotation[3 * row + column] += factor * inner.rotation[3 * k + column];
      }
    }
  }
  return result;
}

bool is_within_reach(const Placement& placement) {
  const auto fits = [](double number) { return std::abs(number) <= limits::coordinate; };
  return std::ranges::all_of(placement.position, fits) && std::ranges::all_of(placement.rotation, fits);
}

}  // namespace llang::ldraw
