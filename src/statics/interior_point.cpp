#include "statics/interior_point.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "statics/normal_matrix.hpp"

// With stress = t / (1 - t) and q = weights - grips, the question is a linear program that t = 1 always satisfies:
//
//     minimise t,  where  A g + q t = weights,  g >= 0,  t >= 0
//
// This is Mehrotra's predictor-corrector method, in the usual letters: x is g with t at its end, B is A with q beside
// it, y is the dual solution, and s is its slack, cost - B'y. Each round takes a Newton step towards x s = 0, which it
// finds from A D A'. The column q is dense and would fill that matrix, so it is eliminated by hand.
namespace llang::statics {
namespace {

using Vector = std::vector<double>;

// Bodies can press on each other in a ring with any force. This damps such forces, without which a hollow ball never
// converges.
constexpr double damping = 1e-12;
constexpr double share_of_longest_step = 0.99;
// The error in the stress that it aims at, so that the order of the bodies does not show, and the share of the stress
// that it settles for when the rounds run out.
constexpr double fine_error = 1e-6;
constexpr double coarse_error = 1e-3;
// Nearer to 1, t cannot be told from it: no grip would do.
constexpr double most_t = 1 - 1e-6;

double inner(const Vector& one, const Vector& other) {
  return std::inner_product(one.begin(), one.end(), other.begin(), 0.0);
}

// How far the values can move that way before one of them is 0.
double longest_step(const Vector& values, const Vector& way) {
  double longest = 2;
  for (std::size_t index = 0; index < values.size(); ++index) {
    if (values[index] + longest * way[index] < 0) longest = -values[index] / way[index];
  }
  return longest;
}

void advance(Vector& values, const Vector& way, double step) {
  for (std::size_t index = 0; index < values.size(); ++index) values[index] += step * way[index];
}

class InteriorPoint {
 public:
  InteriorPoint(const Equilibrium& equilibrium, const Pattern& pattern)
      : equilibrium_(equilibrium), matrix_(equilibrium, pattern), q_(equilibrium.weights), y_(q_.size()) {
    advance(q_, equilibrium.grips, -1);
    for (const Bearing& bearing : equilibrium.bearings) t_ += bearing.corners.size();
    x_.assign(t_ + 1, 100);
    s_.assign(t_ + 1, 1 / std::max(1.0, std::accumulate(equilibrium.weights.begin(), equilibrium.weights.end(), 0.0)));
    x_[t_] = s_[t_] = 1;
    for (Vector* const vector : {&dual_error_, &inverse_, &d_, &aim_, &dx_, &ds_}) vector->resize(t_ + 1);
    measure();
  }

  [[nodiscard]] bool is_roughly_solved() const {
    const double t = x_[t_];
    // The weights count only 1 - t times in the rows, and so must what is left of them.
    const auto is_small = [&](double error) { return std::abs(error) < std::max(1e-3 * (1 - t), 1e-6); };
    const double doubt = gap_ + std::abs(inner(x_, dual_error_)) + std::abs(inner(y_, primal_error_));
    return t < most_t && std::ranges::all_of(primal_error_, is_small) &&
           doubt < coarse_error * std::max(t, 0.05) * (1 - t);
  }

  // Whether more rounds would change nothing that shows. An error in t is larger in the stress.
  [[nodiscard]] bool has_settled() const { return gap_ < std::max(fine_error * (1 - x_[t_]) * (1 - x_[t_]), 1e-11); }

  [[nodiscard]] LeastStress result() const { return {x_[t_] / (1 - x_[t_]), y_}; }

  // False if it cannot go on.
  bool take_round() {
    for (std::size_t column = 0; column <= t_; ++column) {
      inverse_[column] = 1 / (s_[column] + damping * x_[column]);
      d_[column] = x_[column] * inverse_[column];
      aim_[column] = -x_[column] * s_[column];
    }
    if (!matrix_.factor(d_)) return false;
    u_ = q_;
    matrix_.solve_in_place(u_);

    find_direction();
    const double shrinking =
        gap_after(std::min(1.0, longest_step(x_, dx_)), std::min(1.0, longest_step(s_, ds_))) / gap_;
    const double centre = shrinking * shrinking * shrinking * gap_ / static_cast<double>(x_.size());
    for (std::size_t column = 0; column <= t_; ++column) aim_[column] += centre - dx_[column] * ds_[column];
    find_direction();

    advance(x_, dx_, std::min(1.0, share_of_longest_step * longest_step(x_, dx_)));
    const double dual_step = std::min(1.0, share_of_longest_step * longest_step(s_, ds_));
    advance(y_, dy_, dual_step);
    advance(s_, ds_, dual_step);
    measure();
    return std::isfinite(gap_);
  }

 private:
  void measure() {
    primal_error_ = equilibrium_.weights;
    subtract_forces(primal_error_, x_);
    advance(primal_error_, q_, -x_[t_]);
    for (std::size_t column = 0; column <= t_; ++column) dual_error_[column] = -s_[column];
    dual_error_[t_] += 1;
    subtract_work(dual_error_, y_);
    gap_ = inner(x_, s_);
  }

  // The Newton step that mends both errors, and changes each x s by its aim.
  void find_direction() {
    Vector& e = dx_;
    for (std::size_t column = 0; column <= t_; ++column)
      e[column] = aim_[column] * inverse_[column] - d_[column] * dual_error_[column];
    dy_ = primal_error_;
    subtract_forces(dy_, e);
    matrix_.solve_in_place(dy_);
    const double dt = (inner(q_, dy_) + e[t_] / d_[t_]) / (1 / d_[t_] + inner(q_, u_));
    advance(dy_, u_, -dt);
    ds_ = dual_error_;
    subtract_work(ds_, dy_);
    for (std::size_t column = 0; column <= t_; ++column) {
      dx_[column] = column == t_ ? dt : (aim_[column] - x_[column] * ds_[column]) * inverse_[column];
      ds_[column] += damping * dx_[column];
    }
  }

  [[nodiscard]] double gap_after(double primal_step, double dual_step) const {
    double gap = 0;
    for (std::size_t column = 0; column <= t_; ++column)
      gap += (x_[column] + primal_step * dx_[column]) * (s_[column] + dual_step * ds_[column]);
    return gap;
  }

  // rows -= A forces
  void subtract_forces(Vector& rows, const Vector& forces) const {
    const double* force = forces.data();
    for (const Bearing& bearing : equilibrium_.bearings) {
      double sum = 0;
      Point moment;
      for (const Point corner : bearing.corners) {
        moment = moment + corner * *force;
        sum += *force++;
      }
      for (const Term& term : equilibrium_.terms_of(bearing))
        rows[term.row] -= term.at_centre * sum + dot(term.slope, moment);
    }
  }

  // columns -= B' movement
  void subtract_work(Vector& columns, const Vector& movement) const {
    double* column = columns.data();
    for (const Bearing& bearing : equilibrium_.bearings) {
      double at_centre = 0;
      Point slope;
      for (const Term& term : equilibrium_.terms_of(bearing)) {
        at_centre += term.at_centre * movement[term.row];
        slope = slope + term.slope * movement[term.row];
      }
      for (const Point corner : bearing.corners) *column++ -= at_centre + dot(slope, corner);
    }
    *column -= inner(q_, movement);
  }

  const Equilibrium& equilibrium_;
  NormalMatrix matrix_;
  std::size_t t_ = 0;  // the index of t
  double gap_ = 0;     // x . s
  // For each row. u is q, divided by the matrix.
  Vector q_, y_, dy_, u_, primal_error_;
  // For each column. The aim is the wanted change in x s, and the inverse that of s with its damping.
  Vector x_, s_, dx_, ds_, d_, inverse_, aim_, dual_error_;
};

}  // namespace

std::optional<LeastStress> find_least_stress(const Equilibrium& equilibrium, const Pattern& pattern, int most_rounds,
                                             const std::function<void()>& before_round) {
  InteriorPoint solver(equilibrium, pattern);
  std::optional<LeastStress> best;
  for (int round = 0; round < most_rounds; ++round) {
    before_round();
    if (!solver.take_round()) break;
    if (!solver.is_roughly_solved()) continue;
    best = solver.result();
    if (solver.has_settled()) break;
  }
  return best;
}

}  // namespace llang::statics
