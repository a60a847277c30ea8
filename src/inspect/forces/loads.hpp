#pragma once

#include <optional>
#include <vector>

#include "inspect/scene/ground.hpp"
#include "statics/structure.hpp"

namespace llang::inspect {

// A model's parts as statics sees them: from above, in studs and grams. If the grid is level, these are its own studs.
class Loads {
 public:
  Loads(Scene& scene, const Ground& ground);

  [[nodiscard]] bool is_grid_level() const { return is_grid_level_; }
  // Whether that direction, in the grid's axes, is straight down.
  [[nodiscard]] bool is_down(const ldraw::Vector& direction) const;
  [[nodiscard]] statics::Point from_above(const ldraw::Vector& point) const;
  [[nodiscard]] double height_of(const ldraw::Vector& point) const;

  // Of a judged part.
  statics::Body body(std::uint32_t part);
  // Adds those of the part's corners that lie at that depth or deeper.
  void add_footing(std::uint32_t part, double depth, std::vector<statics::Point>& footing);
  // The middles of the squares on which an upright part that is off the grid would take a baseplate's studs.
  const std::vector<ldraw::Vector>& sockets_of(std::uint32_t part);

 private:
  // In a part's own coordinates.
  struct Mass {
    double weight = 0;
    ldraw::Vector centre{};
  };

  const Mass& mass_of(std::uint32_t part);
  const std::vector<ldraw::Vector>& corners_of(const Shape& shape);

  Scene* scene_;
  ldraw::Vector down_;
  bool is_grid_level_;
  ldraw::Vector along_x_;
  ldraw::Vector along_z_;
  std::map<const void*, Mass> masses_;  // by regular part, or by shape
  std::map<const Shape*, std::vector<ldraw::Vector>> corners_;
  std::map<const Shape*, std::vector<ldraw::Vector>> sockets_;
};

}  // namespace llang::inspect
