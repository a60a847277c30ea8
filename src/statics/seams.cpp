#include "statics/seams.hpp"

#include <algorithm>
#include <numeric>

#include "base/disjoint_sets.hpp"
#include "statics/held.hpp"

namespace llang::statics {
namespace {

// Heights that differ by less than this differ by rounding.
constexpr double face_thickness = 0.03;

// Visits the body and the height at each side of each joint and abutment.
template <typename Visit>
void for_each_touch(const Structure& structure, const std::vector<bool>& is_held, const Visit& visit) {
  for (const Joint& joint : structure.joints) {
    if (joint.is_rest() || !joins(joint, is_held)) continue;
    if (joint.lower != ground) visit(joint.lower, joint.height);
    visit(joint.upper, joint.height);
  }
  for (const Abutment& abutment : structure.abutments) {
    if (!is_held[abutment.lesser] || !is_held[abutment.greater]) continue;
    visit(abutment.lesser, abutment.height);
    visit(abutment.greater, abutment.height);
  }
}

}  // namespace

Seams::Seams(const Structure& structure, const std::vector<bool>& is_held) {
  find_faces(structure, is_held);
  DisjointSets seams(faces_.size());
  for (const Joint& joint : structure.joints) {
    if (!joint.is_rest() && joins(joint, is_held))
      seams.unite(index_of(joint.lower, joint.height), index_of(joint.upper, joint.height));
  }
  for (std::uint32_t face = 0; face < faces_.size(); ++face) faces_[face].seam = seams.find(face);

  is_pushed_.resize(count());
  for (const auto& [lesser, greater, height, axis] : structure.abutments) {
    if (!is_held[lesser] || !is_held[greater]) continue;
    const SeamPush push{face_at(lesser, height).seam, face_at(greater, height).seam, axis};
    if (push.lesser == push.greater) continue;
    pushes_.push_back(push);
    is_pushed_[push.lesser] = true;
    is_pushed_[push.greater] = true;
  }
  std::sort(pushes_.begin(), pushes_.end());
  pushes_.erase(std::unique(pushes_.begin(), pushes_.end()), pushes_.end());
}

void Seams::find_faces(const Structure& structure, const std::vector<bool>& is_held) {
  // A counting sort of the heights by body. Filling it moves each body's start to its end.
  std::vector<std::size_t> ends(structure.bodies.size() + 1);
  for_each_touch(structure, is_held, [&](std::uint32_t body, double) { ++ends[body + 1]; });
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  std::vector<double> heights(ends.back());
  for_each_touch(structure, is_held, [&](std::uint32_t body, double height) { heights[ends[body]++] = height; });

  for (std::size_t body = 0, next = 0; body < structure.bodies.size(); ++body) {
    first_faces_.push_back(static_cast<std::uint32_t>(faces_.size()));
    std::sort(heights.data() + next, heights.data() + ends[body]);
    for (; next < ends[body]; ++next) {
      if (faces_.size() == first_faces_.back() || heights[next] > faces_.back().height + face_thickness)
        faces_.push_back({heights[next]});
    }
  }
  first_faces_.push_back(static_cast<std::uint32_t>(faces_.size()));
  faces_.emplace_back();
}

std::uint32_t Seams::index_of(std::uint32_t body, double height) const {
  if (body == ground) return first_faces_.back();
  std::uint32_t face = first_faces_[body];
  while (face + 1 < first_faces_[body + 1] && faces_[face + 1].height <= height) ++face;
  return face;
}

}  // namespace llang::statics
