#pragma once

#include <optional>
#include <vector>

#include "base/disjoint_sets.hpp"
#include "inspect/joints/links.hpp"
#include "instructions/steps/assemblies.hpp"

namespace llang::instructions {

// Chooses which units of an assembly to place next.
//
// A unit is ready if it stands on the ground, or if one that is placed holds it. Of those it takes a level at a time,
// from the bottom up and from the back to the front. Once a level is done, it hangs what can now hang. Here C cannot
// be placed with A, since it stands on nothing, so the order is A, B, C, D:
//
//       BBBBBBBB  DDDD
//     AAAA    CCCCCCCC
//     AAAA
//
// A unit also waits while it would shut an unplaced one in between two sets of studs.
class BuildingOrder {
 public:
  struct Group {
    Indices units;  // a few neighbours, of which none needs another
    bool hangs = false;
    bool is_held = true;  // if not, there was no unit that is
  };

  // The links are between units. `away` points from the builder into the model.
  BuildingOrder(const Assembly& assembly, const std::vector<inspect::Link>& links, const ldraw::Vector& away);

  // These may be placed from now on, in any order.
  void admit(const Indices& units);
  // Nothing once all are placed, but for those that must wait for a unit that is not admitted yet.
  [[nodiscard]] std::optional<Group> next(std::size_t most_units);
  // Those that are ready to be hung from that unit.
  [[nodiscard]] Indices hanging_from(std::uint32_t unit) const;
  // Places those of the admitted units that can go on now, and those that nothing will ever hold, and gives them in
  // that order.
  Indices place_if_held(const Indices& units);
  // Whether parts above it and below it are placed already. That is left only if each unit would shut another in.
  [[nodiscard]] bool is_between(std::uint32_t unit) const {
    return units_[unit].has_placed[0] && units_[unit].has_placed[1];
  }
  void place(std::uint32_t unit);

  [[nodiscard]] bool are_near(std::uint32_t one, std::uint32_t other) const;

 private:
  // Where a neighbour is. The first three hold.
  enum class Side : std::uint8_t { Above, Below, Other, RestsOn, Touching };
  struct Neighbour {
    std::uint32_t unit;
    Side side;
    Side opposite;  // where this unit is, to that neighbour
  };
  struct State {
    geometry::Box box;
    bool is_upright = false;
    std::vector<Neighbour> neighbours;
    bool is_admitted = false;
    bool is_placed = false;
    std::array<bool, 5> has_placed{};  // at each side
  };
  // The best first.
  enum class Readiness : std::uint8_t { Ready, ShutsIn, Touches, InTheAir, Waits };

  void survey_pieces();
  [[nodiscard]] Readiness readiness(std::uint32_t unit) const;
  [[nodiscard]] bool is_on_ground(std::uint32_t unit) const;
  [[nodiscard]] bool hangs(std::uint32_t unit) const;
  [[nodiscard]] double level(std::uint32_t unit) const { return -units_[unit].box.most[1]; }
  [[nodiscard]] double gap(std::uint32_t one, std::uint32_t other) const;
  [[nodiscard]] std::uint32_t first_of(const Indices& ready) const;

  std::vector<State> units_;
  ldraw::Vector away_;
  Indices pool_;  // admitted, and perhaps not placed yet
  double ground_ = geometry::Box::endless;
  DisjointSets pieces_;               // of admitted units that hold each other
  std::vector<bool> is_started_;      // whether such a piece has a unit that is placed, or on the ground
  std::vector<bool> is_held_later_;   // whether it holds a unit that is not admitted yet
  std::vector<bool> stands_upright_;  // whether it has an upright unit on the ground
  double last_level_ = geometry::Box::endless;
  bool last_hangs_ = false;
};

}  // namespace llang::instructions
