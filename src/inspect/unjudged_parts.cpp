#include "inspect/unjudged_parts.hpp"

#include <algorithm>
#include <cmath>

namespace llang::inspect {
namespace {

double bucket_width_for(const geometry::Box& box) {
  double width = 2 * parts::stud_width;
  while (2 * width < std::max({box.extent(0), box.extent(1), box.extent(2)})) width *= 2;
  return width;
}

Bucket bucket_of(const ldraw::Vector& point, double width) {
  return {std::llround(std::floor(point[0] / width)), std::llround(std::floor(point[1] / width)),
          std::llround(std::floor(point[2] / width))};
}

}  // namespace

void UnjudgedParts::add(std::uint32_t part, const geometry::Box& box) {
  const double width = bucket_width_for(box);
  auto& grid = grids_[width];
  for_each_bucket(bucket_of(box.least, width), bucket_of(box.most, width), [&](const Bucket& bucket) {
    Occupants& occupants = grid.try_emplace(bucket, Occupants{part}).first->second;
    occupants.box.add(box);
    pieces_->unite(occupants.first, part);
  });
}

void UnjudgedParts::join_nearby(std::uint32_t part, const geometry::Box& box, bool is_judged) {
  // Of two parts that are not judged, the smaller finds the larger.
  for (auto entry = grids_.upper_bound(is_judged ? 0 : bucket_width_for(box)); entry != grids_.end(); ++entry) {
    for_each_bucket(bucket_of(box.least, entry->first), bucket_of(box.most, entry->first), [&](const Bucket& bucket) {
      const auto found = entry->second.find(bucket);
      if (found != entry->second.end() && found->second.box.meets(box)) pieces_->unite(found->second.first, part);
    });
  }
}

}  // namespace llang::inspect
