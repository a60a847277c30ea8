#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "ldraw/placement.hpp"
#include "parts/regular_parts.hpp"

namespace llang::inspect {

// A regular part that stands upright on the model's grid.
struct GridPart {
  const parts::RegularPart* shape = nullptr;
  // Its least corner, in studs and plates. Levels count upwards.
  std::int64_t x = 0;
  std::int64_t level = 0;
  std::int64_t z = 0;
  bool is_across = false;  // its own x runs along z
  bool is_x_reversed = false;
  bool is_z_reversed = false;

  [[nodiscard]] int along_x() const { return is_across ? shape->along_z : shape->along_x; }
  [[nodiscard]] int along_z() const { return is_across ? shape->along_x : shape->along_z; }
  [[nodiscard]] std::int64_t top() const { return level + shape->plates; }
  // At a stud of the grid that it covers.
  [[nodiscard]] const parts::Column& column(std::int64_t at_x, std::int64_t at_z) const;

  bool operator==(const GridPart&) const = default;
};

struct ShapeAt {
  const parts::RegularPart* shape = nullptr;  // null for a part that is not regular
  const ldraw::Placement* placement = nullptr;
};

// The studs and levels that regular parts stand on. The model may have them anywhere, and turned any way.
struct Grid {
  std::optional<ldraw::Placement> untilt;  // from the model's axes to the grid's, if they differ
  ldraw::Vector origin{};                  // in the grid's axes, but with y counted upwards

  [[nodiscard]] ldraw::Placement in_its_axes(const ldraw::Placement& placement) const {
    return untilt ? *untilt * placement : placement;
  }
  // Nothing if the part is not on it.
  [[nodiscard]] std::optional<GridPart> place(const ShapeAt& part) const;
};

// The grid that most of the regular parts stand on, in the turn that most of them share.
Grid find_grid(std::span<const ShapeAt> parts);

// A box of a coarser grid, as a key.
using Bucket = std::array<std::int64_t, 3>;
inline constexpr int bucket_bits = 2;  // four studs, and four plates

// Along one axis: a bit for each of the bucket's four studs or plates that lies from the first to the last.
inline unsigned slices_reached(std::int64_t bucket, std::int64_t first, std::int64_t last) {
  const std::int64_t start = bucket * (1 << bucket_bits);
  return (2U << std::min<std::int64_t>(last - start, 3)) - (1U << std::max<std::int64_t>(first - start, 0));
}

struct BucketHash {
  std::size_t operator()(const Bucket& bucket) const;
};

// Visits every bucket from one corner to the other.
template <typename Visit>
void for_each_bucket(const Bucket& first, const Bucket& last, const Visit& visit) {
  for (std::int64_t x = first[0]; x <= last[0]; ++x) {
    for (std::int64_t y = first[1]; y <= last[1]; ++y) {
      for (std::int64_t z = first[2]; z <= last[2]; ++z) visit(Bucket{x, y, z});
    }
  }
}

}  // namespace llang::inspect
