#pragma once

#include <memory>
#include <span>
#include <vector>

// Sparse symmetric systems, by Eigen. It is slow to compile, so no other file includes it.
namespace llang::statics {

// Where a symmetric matrix has entries, on and above its diagonal.
struct Pattern {
  [[nodiscard]] int size() const { return static_cast<int>(starts.size()) - 1; }

  std::vector<int> starts;  // of each column's rows, and one more
  std::vector<int> rows;    // rising within a column
};

// A new number for each row, such that the factor stays sparse.
std::vector<int> sparse_order(const Pattern& pattern);

// Factors matrices of one pattern, with their rows in the order given.
class Cholesky {
 public:
  explicit Cholesky(const Pattern& pattern);
  ~Cholesky();

  // The matrix's entries, in the order of the pattern.
  std::span<double> entries();
  // False if it is singular.
  bool factor();
  void solve_in_place(std::span<double> vector) const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace llang::statics
