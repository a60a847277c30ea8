#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "statics/structure.hpp"

// Whether a structure carries its own weight. Its stress is the least share of their grip that its joints need for
// that, so under 1 it holds. Bodies never bend, and twist about the upright is ignored.
namespace llang::statics {

// A structure that has more joints than this after peeling is too large, whatever its shape.
constexpr std::size_t most_joints(bool may_take_long) { return may_take_long ? 400'000 : 100'000; }

struct Options {
  // Solves whatever fits in memory, rather than what takes a few seconds.
  bool may_take_long = false;
  int most_rounds = 100;
  // Called before each round of the solver, with its number from 1. It may throw.
  std::function<void(int round)> on_round;
};

enum class Outcome : std::uint8_t {
  Solved,
  TooLarge,  // with these options
  NotConverged,
};

struct WeakJoint {
  std::uint32_t joint = 0;  // its index in the structure
  double share = 0;         // of all the grip that gives way
};

struct Strength {
  Outcome outcome = Outcome::NotConverged;
  // Only if it is solved. To four decimals, and at most five digits.
  std::optional<double> stress;
  // The whole was too large, so bodies that only stand there were not allowed to prop others. The true stress may be
  // lower. This is only given under 1.
  bool is_upper_bound = false;
  // The joints that would give way first, largest share first. None if the stress is 0.
  std::vector<WeakJoint> weakest;
  // Bodies with weight that nothing leads from to the ground. If a piece that only rests would fall off, all such
  // pieces are left out too.
  std::vector<std::uint32_t> left_out;
};

Strength judge_strength(const Structure& structure, const Options& options = {});

}  // namespace llang::statics
