#pragma once

#include <bitset>
#include <map>
#include <vector>

#include "tree/uses.hpp"

// What a piece of the program can touch, by itself or through calls. It errs towards "can".
//
// The program is cut into pieces: each submodel, what each called variable may hold, and all functions that are passed
// around. Each has the effect of its own commands, which then spreads to the pieces that run it until nothing is added.
// In
//
//     def tick() { global n; n = n - 1 }
//     while n > 0 { tick() }
//
// the loop's braces run what `tick` holds, which runs the body of its def. The write of n spreads up both links, and so
// `check` knows that the loop can end. A function's own variables do not spread to its callers, since the call restores
// them.
//
// A set of variables is a fixed number of bits, which keeps the work linear. In a large program several variables share
// a bit, and each is taken to be touched when another is.
namespace llang::tree {

struct Effect {
  // The first third is for variables that only one function or only the main model mentions, the second for the names
  // of functions, and the last for the rest. Apart, the many of one kind cannot blur the few of another.
  static constexpr std::size_t third = 256;
  using Variables = std::bitset<3 * third>;

  Variables reads;
  Variables writes;
  bool rolls_die = false;
  bool acts = false;  // it prints, or calls a built-in that does more than give a result
  bool stops = false;
  bool returns = false;
  bool breaks = false;

  bool operator==(const Effect&) const = default;
};

class Effects {
 public:
  Effects(const Program& program, const Uses& uses);

  // These three take time in proportion to what they are given, without its submodels.
  [[nodiscard]] Effect of(const Command& command) const;
  [[nodiscard]] Effect of(const Expression& expression) const;
  // Of a variable that the program calls, without the arguments.
  [[nodiscard]] const Effect& of_calling(std::uint32_t variable) const { return pieces_[callees_.at(variable)]; }

  [[nodiscard]] bool changes(const Effect& effect, std::uint32_t variable) const {
    return effect.writes[bits_[variable]];
  }
  [[nodiscard]] bool touches(const Effect& effect, std::uint32_t variable) const {
    return effect.reads[bits_[variable]] || changes(effect, variable);
  }

 private:
  class Builder;
  template <typename OnLink>
  class Gatherer;

  std::vector<std::uint16_t> bits_;               // by variable
  std::map<std::uint32_t, std::size_t> callees_;  // the piece of each variable that is called
  std::size_t passed_around_;                     // the piece of those functions
  std::vector<Effect> pieces_;                    // the submodels come first
};

}  // namespace llang::tree
