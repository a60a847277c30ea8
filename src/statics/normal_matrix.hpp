#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "statics/cholesky.hpp"
#include "statics/equilibrium.hpp"

// A D A', for a diagonal D. Factoring it is most of the solver's work, and how much depends on how far the factor fills
// in: a solid costs far more than a wall of as many bricks.
namespace llang::statics {

struct FactorSize {
  std::uint64_t entries = 0;
  std::uint64_t products = 0;  // that it takes to compute
};

// Renumbers the rows so that the factor stays sparse, and gives the matrix's pattern.
Pattern order_rows(Equilibrium& equilibrium);

// Nothing if it would be larger than that. It stops counting there, and so is quick.
std::optional<FactorSize> size_of_factor(const Pattern& pattern, FactorSize most);

class NormalMatrix {
 public:
  NormalMatrix(const Equilibrium& equilibrium, const Pattern& pattern);

  // D has an entry for each column of A. False if the matrix is singular.
  bool factor(std::span<const double> diagonal);
  void solve_in_place(std::span<double> vector) const { cholesky_.solve_in_place(vector); }

 private:
  const Equilibrium& equilibrium_;
  const Pattern& pattern_;
  std::vector<int> slots_;  // the entry that each pair of a bearing's terms adds to
  Cholesky cholesky_;
};

}  // namespace llang::statics
