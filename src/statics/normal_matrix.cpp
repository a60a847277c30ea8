#include "statics/normal_matrix.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace llang::statics {
namespace {

// Rows may repeat each other, or be empty. These keep the diagonal from 0, and only shorten the solver's steps.
constexpr double diagonal_floor = 1e-6;
constexpr double diagonal_factor = 1 + 1e-13;

// Visits the row and the column, on or above the diagonal, of each pair of each bearing's terms.
template <typename Visit>
void for_each_pair(const Equilibrium& equilibrium, const Visit& visit) {
  for (const Bearing& bearing : equilibrium.bearings) {
    const std::span<const Term> terms = equilibrium.terms_of(bearing);
    for (std::size_t one = 0; one < terms.size(); ++one) {
      for (const Term& other : terms.first(one + 1))
        visit(static_cast<int>(std::min(terms[one].row, other.row)),
              static_cast<int>(std::max(terms[one].row, other.row)));
    }
  }
}

Pattern pattern_of(const Equilibrium& equilibrium) {
  const auto size = static_cast<int>(equilibrium.weights.size());
  // A counting sort of the pairs by column. Filling it moves each column's start to its end.
  std::vector<int> ends(size + 1);
  for_each_pair(equilibrium, [&](int, int column) { ++ends[column + 1]; });
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  std::vector<int> rows(ends.back());
  for_each_pair(equilibrium, [&](int row, int column) { rows[ends[column]++] = row; });

  Pattern pattern{{0}};
  std::vector<int> last_column(size, -1);
  for (int column = 0, next = 0; column < size; ++column) {
    pattern.rows.push_back(column);
    last_column[column] = column;
    for (; next < ends[column]; ++next) {
      if (std::exchange(last_column[rows[next]], column) != column) pattern.rows.push_back(rows[next]);
    }
    std::sort(pattern.rows.begin() + pattern.starts.back(), pattern.rows.end());
    pattern.starts.push_back(static_cast<int>(pattern.rows.size()));
  }
  return pattern;
}

}  // namespace

Pattern order_rows(Equilibrium& equilibrium) {
  const std::vector<int> new_rows = sparse_order(pattern_of(equilibrium));
  for (Term& term : equilibrium.terms) term.row = new_rows[term.row];
  for (std::vector<double>* const values : {&equilibrium.weights, &equilibrium.grips}) {
    const std::vector<double> old_values = *values;
    for (std::size_t row = 0; row < old_values.size(); ++row) (*values)[new_rows[row]] = old_values[row];
  }
  return pattern_of(equilibrium);
}

// Eigen counts the same way, by the elimination tree, but in 32 bits, and takes the memory before it tells.
std::optional<FactorSize> size_of_factor(const Pattern& pattern, FactorSize most) {
  FactorSize size;
  std::vector<int> parents(pattern.size(), -1);
  std::vector<int> last_column(pattern.size());
  std::vector<std::uint32_t> counts(pattern.size());
  for (int column = 0; column < pattern.size(); ++column) {
    last_column[column] = column;
    for (int entry = pattern.starts[column]; entry < pattern.starts[column + 1]; ++entry) {
      for (int row = pattern.rows[entry]; last_column[row] != column; row = parents[row]) {
        if (parents[row] < 0) parents[row] = column;
        last_column[row] = column;
        ++size.entries;
        size.products += ++counts[row];
      }
    }
    if (size.entries > most.entries || size.products > most.products) return std::nullopt;
  }
  return size;
}

NormalMatrix::NormalMatrix(const Equilibrium& equilibrium, const Pattern& pattern)
    : equilibrium_(equilibrium), pattern_(pattern), cholesky_(pattern) {
  const int* const rows = pattern.rows.data();
  for_each_pair(equilibrium, [&](int row, int column) {
    const int* const slot = std::lower_bound(rows + pattern.starts[column], rows + pattern.starts[column + 1], row);
    slots_.push_back(static_cast<int>(slot - rows));
  });
}

bool NormalMatrix::factor(std::span<const double> diagonal) {
  const std::span<double> entries = cholesky_.entries();
  std::fill(entries.begin(), entries.end(), 0.0);
  const double* scale = diagonal.data();
  const int* slot = slots_.data();
  for (const Bearing& bearing : equilibrium_.bearings) {
    // Terms are linear in the corner, so all the corners add up to their moments of order 0, 1 and 2.
    double sum = 0;
    Point first;
    Point second_x;
    Point second_z;
    for (const Point corner : bearing.corners) {
      const Point scaled = corner * *scale;
      sum += *scale++;
      first = first + scaled;
      second_x = second_x + scaled * corner.x;
      second_z = second_z + scaled * corner.z;
    }
    const std::span<const Term> terms = equilibrium_.terms_of(bearing);
    for (std::size_t one = 0; one < terms.size(); ++one) {
      const auto& [row, at_centre, slope] = terms[one];
      const double plain = sum * at_centre + dot(first, slope);
      const Point sloped = first * at_centre + second_x * slope.x + second_z * slope.z;
      for (const Term& other : terms.first(one + 1))
        entries[*slot++] += plain * other.at_centre + dot(sloped, other.slope);
    }
  }
  for (int column = 0; column < pattern_.size(); ++column) {
    double& entry = entries[pattern_.starts[column + 1] - 1];
    entry = (entry + diagonal_floor) * diagonal_factor;
  }
  return cholesky_.factor();
}

}  // namespace llang::statics
