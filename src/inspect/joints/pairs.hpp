#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "inspect/scene/scene.hpp"

namespace llang::inspect {

enum class Touch : std::uint8_t { None, Surfaces, CutsIn };

// Answers questions about two parts from their shapes. A model repeats itself, so each answer is remembered by the two
// shapes and how one stands to the other.
class Pairs {
 public:
  Pairs(Scene& scene, geometry::Effort& effort) : scene_(&scene), effort_(&effort) {}

  struct Meeting {
    bool overlaps = false;
    bool is_on_studs_of_other = false;
    bool has_other_on_studs = false;

    [[nodiscard]] bool joins() const { return overlaps || is_on_studs_of_other || has_other_on_studs; }
  };
  // Of judged parts that have a shape. They may throw geometry::Effort::Exhausted.
  Meeting meeting(std::uint32_t one, std::uint32_t other);
  bool pinch(std::uint32_t one, std::uint32_t other);
  // In the coordinates of the part that has them.
  std::vector<geometry::Stud> studs_held(std::uint32_t with_studs, std::uint32_t on_them);

  // Of any two parts that are near. Where it cannot tell, their surfaces touch.
  Touch touch(std::uint32_t one, std::uint32_t other);

 private:
  // The numbers of the two shapes, then the second's placement in the first's coordinates, rounded.
  using Key = std::array<std::int32_t, 14>;
  struct KeyHash {
    std::size_t operator()(const Key& key) const;
  };
  struct Answers {
    std::optional<Meeting> meeting;
    std::optional<bool> pinch;
    std::optional<bool> touch;
    std::optional<bool> cuts_in;
  };
  struct Pair {
    Shape* first = nullptr;
    Shape* second = nullptr;
    bool is_swapped = false;
    ldraw::Placement second_here;
    Answers* answers = nullptr;
  };

  // Nothing if their boxes lie apart.
  std::optional<Pair> pair_of(std::uint32_t one, std::uint32_t other);
  Meeting meeting_of(const Pair& pair);
  bool touch_scaled(std::uint32_t part, std::uint32_t scaled);

  Scene* scene_;
  geometry::Effort* effort_;
  std::unordered_map<Key, Answers, KeyHash> known_;
};

}  // namespace llang::inspect
