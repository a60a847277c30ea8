#include "statics/cholesky.hpp"

#define EIGEN_MPL2_ONLY
// WebAssembly's stack is too small for Eigen's buffers.
#define EIGEN_STACK_ALLOCATION_LIMIT 0
// The width of a vector would decide the order of a sum, and so its last digits.
#define EIGEN_DONT_VECTORIZE
#define EIGEN_NO_IO
#include <Eigen/OrderingMethods>
#include <Eigen/SparseCholesky>
#include <algorithm>

namespace llang::statics {
namespace {

using Matrix = Eigen::SparseMatrix<double>;

Matrix matrix_of(const Pattern& pattern) {
  Matrix matrix(pattern.size(), pattern.size());
  matrix.resizeNonZeros(pattern.starts.back());
  std::copy(pattern.starts.begin(), pattern.starts.end(), matrix.outerIndexPtr());
  std::copy(pattern.rows.begin(), pattern.rows.end(), matrix.innerIndexPtr());
  std::fill_n(matrix.valuePtr(), pattern.rows.size(), 1.0);
  return matrix;
}

}  // namespace

std::vector<int> sparse_order(const Pattern& pattern) {
  const Matrix matrix = matrix_of(pattern);
  Eigen::AMDOrdering<int>::PermutationType old_rows;
  Eigen::AMDOrdering<int>()(matrix.selfadjointView<Eigen::Upper>(), old_rows);
  std::vector<int> new_rows(pattern.size());
  for (int row = 0; row < pattern.size(); ++row) new_rows[old_rows.indices()[row]] = row;
  return new_rows;
}

struct Cholesky::State {
  Matrix matrix;
  Eigen::SimplicialLDLT<Matrix, Eigen::Upper, Eigen::NaturalOrdering<int>> factors;
};

Cholesky::Cholesky(const Pattern& pattern) : state_(std::make_unique<State>()) {
  state_->matrix = matrix_of(pattern);
  state_->factors.analyzePattern(state_->matrix);
}

Cholesky::~Cholesky() = default;

std::span<double> Cholesky::entries() {
  return {state_->matrix.valuePtr(), static_cast<std::size_t>(state_->matrix.nonZeros())};
}

bool Cholesky::factor() {
  state_->factors.factorize(state_->matrix);
  return state_->factors.info() == Eigen::Success;
}

void Cholesky::solve_in_place(std::span<double> vector) const {
  const Eigen::VectorXd solution =
      state_->factors.solve(Eigen::Map<Eigen::VectorXd>(vector.data(), state_->matrix.rows()));
  std::copy_n(solution.data(), vector.size(), vector.begin());
}

}  // namespace llang::statics
