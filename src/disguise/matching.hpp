#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

// Shares out a model's kinds of part among a program's words.
//
// A TOKEN line gives a meaning to a kind of part, so each kind can serve only one word, and the copies that the word
// does not need are wasted. A fixed token may be served by several kinds. A variable needs one kind with enough copies,
// since two kinds would be two variables.
//
//   the program needs     x 3 times, print 5 times, clip once
//   the model has         4 bricks, 3 plates, 2 tiles, 1 slope
//   so                    x = the plates; print = the bricks and the tiles; clip = the slope
//
// This is bin covering, which no quick method solves exactly. Two greedy orders are tried, and the better is kept.
namespace llang::disguise {

// What one word needs.
struct Demand {
  std::size_t copies = 0;
  bool needs_one_kind = false;      // as a variable does
  std::optional<std::size_t> kind;  // the only one that will do, as with a literal
};

// What one word gets.
struct Allocation {
  std::vector<std::size_t> kinds;
  std::size_t missing = 0;  // the copies that they fall short by
};

// One allocation for each demand. `copies_of` holds the copies of each kind.
std::vector<Allocation> allocate_kinds(std::span<const Demand> demands, std::span<const std::size_t> copies_of);
std::size_t count_missing(std::span<const Allocation> allocations);

}  // namespace llang::disguise
