#include "inspect/joints/loose_pieces.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "inspect/joints/grid_contacts.hpp"
#include "inspect/scene/neighbours.hpp"

namespace llang::inspect {
namespace {

using Support = LoosePiece::Support;

// Finds what each loose piece touches. All the parts that are held count as one more piece, the last.
class SupportFinder {
 public:
  SupportFinder(Scene& scene, Pairs& pairs, Work& work, std::vector<LoosePiece>& loose)
      : scene_(&scene),
        pairs_(&pairs),
        work_(&work),
        loose_(&loose),
        held_(static_cast<std::uint32_t>(loose.size())),
        piece_of_(scene.size(), held_),
        clusters_(held_ + 1),
        touches_(held_ + 1),
        is_all_regular_(held_ + 1, true) {
    for (std::uint32_t piece = 0; piece < held_; ++piece) {
      for (const std::uint32_t part : loose[piece].parts) {
        piece_of_[part] = piece;
        if (scene.regular(part) == nullptr) is_all_regular_[piece] = false;
      }
    }
  }

  void find() {
    const bool is_all_on_grid = scene_->off_grid().empty();
    const std::uint32_t examined = is_all_on_grid ? std::min<std::uint32_t>(held_, limits::messages) : held_;
    find_touches(examined);
    const std::vector<bool> may_be_reached = near_unknown_parts();
    for (std::uint32_t piece = 0; piece < examined; ++piece) {
      Support& support = (*loose_)[piece].support;
      if (support == Support::CutsIn) continue;
      if (touches_[piece] && (examined < held_ || clusters_.find(piece) == clusters_.find(held_))) {
        support = is_all_regular_[piece] ? Support::RegularParts : Support::OtherParts;
      } else if (touches_[piece]) {
        support = Support::OtherLoosePieces;
      }
      if (may_be_reached[piece] && (*loose_)[piece].is_certain()) support = Support::UnknownPart;
    }
  }

 private:
  void find_touches(std::uint32_t examined) {
    Indices parts;
    std::uint32_t largest = 0;
    for (std::uint32_t piece = 0; piece < examined; ++piece) {
      const Indices& more = (*loose_)[piece].parts;
      parts.insert(parts.end(), more.begin(), more.end());
      if (more.size() > (*loose_)[largest].parts.size()) largest = piece;
    }
    const Neighbours neighbours(*scene_, std::move(parts));
    for (std::uint32_t part = 0; part < scene_->size(); ++part) {
      // The largest piece need not search, since its neighbours find it.
      if (!scene_->is_judged(part) || piece_of_[part] == largest) continue;
      work_->now("looking under the loose pieces", part, scene_->size());
      neighbours.find(work_->unlimited, scene_->bounds(part), [&](std::uint32_t other) {
        meet(part, other);
        return false;
      });
    }
  }

  void meet(std::uint32_t one, std::uint32_t other) {
    const std::uint32_t piece = piece_of_[one];
    const std::uint32_t other_piece = piece_of_[other];
    const bool are_regular = scene_->regular(one) != nullptr && scene_->regular(other) != nullptr;
    if (piece == other_piece) return;
    const std::optional<GridPart>& place = scene_->on_grid()[one];
    const std::optional<GridPart>& other_place = scene_->on_grid()[other];
    const Touch touch = !place || !other_place                ? pairs_->touch(one, other)
                        : touch_on_grid(*place, *other_place) ? Touch::Surfaces
                                                              : Touch::None;
    if (touch == Touch::None) return;
    if (touch == Touch::CutsIn && piece == held_) (*loose_)[other_piece].support = Support::CutsIn;
    clusters_.unite(piece, other_piece);
    for (const std::uint32_t each : {piece, other_piece}) {
      touches_[each] = true;
      if (!are_regular) is_all_regular_[each] = false;
    }
  }

  // Nearly all parts end within 16 studs of their origin.
  std::vector<bool> near_unknown_parts() {
    constexpr double furthest_reach = 260;  // beyond the guess in its bounds
    Indices parts = scene_->off_grid();
    std::erase_if(parts, [&](std::uint32_t part) { return scene_->body(part).has_value(); });
    std::vector<bool> is_near(held_);
    if (parts.empty()) return is_near;
    const Neighbours unknown(*scene_, std::move(parts), furthest_reach);
    std::vector<bool> is_cluster_near(held_ + 1);
    for (std::uint32_t part = 0; part < scene_->size(); ++part) {
      const std::uint32_t piece = piece_of_[part];
      if (piece == held_ || !unknown.has_any(work_->unlimited, scene_->bounds(part))) continue;
      is_near[piece] = true;
      if (clusters_.find(piece) != clusters_.find(held_)) is_cluster_near[clusters_.find(piece)] = true;
    }
    for (std::uint32_t piece = 0; piece < held_; ++piece)
      is_near[piece] = is_near[piece] || is_cluster_near[clusters_.find(piece)];
    return is_near;
  }

  Scene* scene_;
  Pairs* pairs_;
  Work* work_;
  std::vector<LoosePiece>* loose_;
  std::uint32_t held_;
  Indices piece_of_;
  DisjointSets clusters_;  // pieces that touch
  std::vector<bool> touches_;
  std::vector<bool> is_all_regular_;  // the piece and what it touches
};

// Whether each piece, by its root, is on the ground or has a part that is not judged.
std::vector<bool> find_held_pieces(const Scene& scene, const Ground& ground, const DisjointSets& pieces) {
  std::vector<bool> is_held(scene.size());
  for (const std::uint32_t part : ground.parts) is_held[pieces.find(part)] = true;
  for (const std::uint32_t part : scene.off_grid()) {
    if (!scene.is_judged(part)) is_held[pieces.find(part)] = true;
  }
  return is_held;
}

}  // namespace

std::vector<LoosePiece> find_loose_pieces(Scene& scene, Pairs& pairs, Work& work, const Ground& ground,
                                          const DisjointSets& pieces) {
  const std::vector<bool> is_held = find_held_pieces(scene, ground, pieces);
  std::vector<LoosePiece> loose;
  Indices index_of(scene.size(), UINT32_MAX);
  for (std::uint32_t part = 0; part < scene.size(); ++part) {
    const std::uint32_t root = pieces.find(part);
    if (is_held[root]) continue;
    if (index_of[root] == UINT32_MAX) {
      index_of[root] = static_cast<std::uint32_t>(loose.size());
      loose.emplace_back();
    }
    loose[index_of[root]].parts.push_back(part);
  }
  if (!loose.empty()) SupportFinder(scene, pairs, work, loose).find();
  return loose;
}

}  // namespace llang::inspect
