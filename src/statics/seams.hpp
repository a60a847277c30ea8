#pragma once

#include <compare>
#include <cstdint>
#include <span>
#include <vector>

#include "statics/structure.hpp"

// Studs bear any sideways force, so those forces need not be found one by one. A body has a face at each height where
// it is joined or abutted. Faces that studs join are one seam, and the sideways forces on a seam's faces can be shared
// out among its studs whenever they sum to nothing. The ground's seam bears any sum.
namespace llang::statics {

struct Face {
  double height = 0;
  std::uint32_t seam = 0;
};

// All the abutments of one seam on another.
struct SeamPush {
  std::uint32_t lesser = 0;
  std::uint32_t greater = 0;
  Axis axis = Axis::X;

  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 for a pointer
  friend auto operator<=>(const SeamPush&, const SeamPush&) = default;
};

class Seams {
 public:
  // Of the bodies that are held; the others have no faces.
  Seams(const Structure& structure, const std::vector<bool>& is_held);

  // From the bottom up.
  [[nodiscard]] std::span<const Face> faces_of(std::uint32_t body) const {
    return std::span(faces_).subspan(first_faces_[body], first_faces_[body + 1] - first_faces_[body]);
  }
  // The face of a joint or an abutment at that height.
  [[nodiscard]] const Face& face_at(std::uint32_t body, double height) const { return faces_[index_of(body, height)]; }

  // Seams have numbers below this, with gaps.
  [[nodiscard]] std::size_t count() const { return faces_.size(); }
  [[nodiscard]] std::uint32_t of_ground() const { return faces_.back().seam; }
  [[nodiscard]] const std::vector<SeamPush>& pushes() const { return pushes_; }
  [[nodiscard]] bool is_pushed(std::uint32_t seam) const { return is_pushed_[seam]; }

 private:
  void find_faces(const Structure& structure, const std::vector<bool>& is_held);
  [[nodiscard]] std::uint32_t index_of(std::uint32_t body, double height) const;

  std::vector<Face> faces_;                 // body by body, and last the ground's
  std::vector<std::uint32_t> first_faces_;  // for each body, and one more
  std::vector<SeamPush> pushes_;
  std::vector<bool> is_pushed_;
};

}  // namespace llang::statics
