#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "statics/cholesky.hpp"
#include "statics/equilibrium.hpp"

namespace llang::statics {

struct LeastStress {
  double stress = 0;
  // For each row, how it would move as the structure fell: the solution of the dual program.
  std::vector<double> fall;
};

// The least stress at which the equations have a solution. Nothing if it does not converge in that many rounds,
// as when no stress would do.
std::optional<LeastStress> find_least_stress(const Equilibrium& equilibrium, const Pattern& pattern, int most_rounds,
                                             const std::function<void()>& before_round);

}  // namespace llang::statics
