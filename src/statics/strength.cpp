#include "statics/strength.hpp"

#include <algorithm>
#include <cmath>

#include "statics/held.hpp"
#include "statics/interior_point.hpp"
#include "statics/normal_matrix.hpp"

namespace llang::statics {
namespace {

// The work of a round, counted in products of the factoring. All else in it goes with the number of columns.
constexpr std::uint64_t most_quick_work = 150'000'000;
constexpr std::uint64_t work_for_a_column = 100;
// An entry of the factor takes 12 bytes. This also keeps far within Eigen's 32-bit indices.
constexpr std::uint64_t most_entries = 60'000'000;

// The solver's last digits depend on the order of the bodies.
double to_steps(double value, double steps) { return std::round(value * steps) / steps; }

double rounded_stress(double stress) {
  double steps = 10'000;
  while (stress * steps >= 100'000) steps /= 10;
  return to_steps(stress, steps);
}

bool is_small_enough(const Equilibrium& equilibrium, const Pattern& pattern, bool may_take_long) {
  std::uint64_t columns = 0;
  for (const Bearing& bearing : equilibrium.bearings) columns += bearing.corners.size();
  const std::uint64_t most_work = may_take_long ? UINT64_MAX : most_quick_work;
  if (columns * work_for_a_column > most_work) return false;
  return size_of_factor(pattern, {most_entries, most_work - columns * work_for_a_column}).has_value();
}

// A joint's share is its part of the work that the fall does against the grips.
std::vector<WeakJoint> weakest_joints(const Structure& structure, const Core& core, const Equilibrium& equilibrium,
                                      const std::vector<double>& fall) {
  std::vector<WeakJoint> joints;
  double total = 0;
  double largest = 0;
  for (std::size_t index = 0; index < core.joints.size(); ++index) {
    double opening = 0;
    for (const Term& term : equilibrium.terms_of(equilibrium.bearings[index]))
      opening -= term.at_centre * fall[term.row];
    const double work = std::max(0.0, opening) * structure.joints[core.joints[index]].grip;
    joints.push_back({core.joints[index], work});
    total += work;
    largest = std::max(largest, work);
  }
  std::erase_if(joints, [&](const WeakJoint& joint) { return joint.share <= largest / 100; });
  for (WeakJoint& joint : joints) joint.share = to_steps(joint.share / largest, 1000) * largest / total;
  std::stable_sort(joints.begin(), joints.end(),
                   [](WeakJoint one, WeakJoint other) { return one.share > other.share; });
  return joints;
}

class StrengthJudge {
 public:
  StrengthJudge(const Structure& structure, const Options& options) : structure_(structure), options_(options) {}

  Strength judge(const std::vector<bool>& is_held) {
    Strength strength = peel_and_solve(is_held);
    for (std::uint32_t body = 0; body < is_held.size(); ++body) {
      if (!is_held[body] && structure_.bodies[body].weight != 0) strength.left_out.push_back(body);
    }
    return strength;
  }

 private:
  Strength peel_and_solve(const std::vector<bool>& is_held) {
    const Core least = peel(structure_, is_held, nullptr);
    if (least.joints.empty()) return {Outcome::Solved, 0.0};
    if (least.joints.size() > most_joints(options_.may_take_long)) return {Outcome::TooLarge};
    const Seams seams(structure_, is_held);
    const Core exact = peel(structure_, is_held, &seams);
    Strength strength = solve(seams, exact);
    if (strength.outcome != Outcome::TooLarge || exact.joints.size() == least.joints.size()) return strength;
    Strength bound = solve(seams, least);
    if (bound.stress.value_or(1) >= 1) return strength;
    bound.is_upper_bound = bound.stress > 0;
    return bound;
  }

  Strength solve(const Seams& seams, const Core& core) {
    if (core.joints.size() > most_joints(options_.may_take_long)) return {Outcome::TooLarge};
    Equilibrium equilibrium = equilibrium_of(structure_, seams, core);
    const Pattern pattern = order_rows(equilibrium);
    if (!is_small_enough(equilibrium, pattern, options_.may_take_long)) return {Outcome::TooLarge};
    const std::optional<LeastStress> least = find_least_stress(equilibrium, pattern, options_.most_rounds, [this] {
      if (options_.on_round) options_.on_round(++rounds_);
    });
    if (!least) return {Outcome::NotConverged};
    Strength strength{Outcome::Solved, rounded_stress(least->stress)};
    if (strength.stress > 0) strength.weakest = weakest_joints(structure_, core, equilibrium, least->fall);
    return strength;
  }

  const Structure& structure_;
  const Options& options_;
  int rounds_ = 0;
};

}  // namespace

Strength judge_strength(const Structure& structure, const Options& options) {
  StrengthJudge judge(structure, options);
  const std::vector<bool> is_held = find_held(structure, HeldBy::StudsOrRests);
  Strength strength = judge.judge(is_held);
  if (strength.outcome != Outcome::NotConverged) return strength;
  // No grip can save a piece that falls off its rests.
  const std::vector<bool> is_held_by_studs = find_held(structure, HeldBy::Studs);
  return is_held_by_studs == is_held ? strength : judge.judge(is_held_by_studs);
}

}  // namespace llang::statics
