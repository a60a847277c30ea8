#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>
#include <vector>

#include "geometry/box_tree.hpp"
#include "geometry/triangles.hpp"

namespace llang::geometry {

// A mesh that is ready to be searched. Every search may throw Effort::Exhausted.
class Solid {
 public:
  // A stud is held by walls that lie this far from its axis. LDraw draws round things as polygons, so there is slack.
  static constexpr double nearest_wall = 5.5;
  static constexpr double furthest_wall = 6.6;

  // The mesh has no flaw, and must outlive it.
  explicit Solid(const Mesh& mesh);

  [[nodiscard]] const Mesh& mesh() const { return *mesh_; }
  [[nodiscard]] const Corners& triangle(std::uint32_t index) const { return mesh_->triangles[index].corners; }
  [[nodiscard]] const Vector& normal(std::uint32_t index) const { return normals_[index]; }

  // Calls `is_found` with each triangle whose box meets that one, until it gives true, and says whether it did.
  template <typename IsFound>
  bool find_triangle(Effort& effort, const Box& place, const IsFound& is_found) const {
    return tree_.find_near(effort, place, [&](std::uint32_t index) {
      return box_around(triangle(index)).meets(place) && is_found(index);
    });
  }

  struct Hit {
    double distance = 0;
    bool is_from_outside = false;
  };
  [[nodiscard]] std::optional<Hit> first_hit(Effort& effort, const Vector& start, const Vector& direction) const;
  // Whether the point is in the plastic, at least that far from its surface, which must be 0.9 or more. The mesh must
  // be oriented.
  [[nodiscard]] bool contains(Effort& effort, const Vector& point, double depth) const;
  // The way from the stud's axis to each triangle that is near enough to hold it, half way up.
  [[nodiscard]] std::vector<Vector> walls_around(Effort& effort, const Stud& stud) const;

 private:
  // A block of 4 x 4 x 4 unit cubes, with a bit for each.
  struct Cubes {
    std::uint64_t known = 0;
    std::uint64_t inside = 0;
  };

  [[nodiscard]] bool surrounds(Effort& effort, const Vector& point) const;

  const Mesh* mesh_;
  std::vector<Vector> normals_;
  BoxTree tree_;
  mutable std::unordered_map<std::uint64_t, Cubes> cubes_;
};

// Whether two of the ways that walls_around gives are further apart than the angle with that cosine.
bool has_walls_apart(const std::vector<Vector>& walls, double cosine);

}  // namespace llang::geometry
