#include "draw/composition.hpp"

#include <cmath>

#include "draw/stances.hpp"
#include "platform/parallel.hpp"

namespace llang::draw {
namespace {

using geometry::operator-;
using geometry::operator*;

// Two of these still add up within an int.
constexpr double farthest_sample = 5e8;

int whole_sample(double coordinate) {
  return static_cast<int>(std::floor(std::clamp(coordinate, -farthest_sample, farthest_sample)));
}

// No point of it is further from the middle of its box.
double reach_of(const Part& part) {
  double reach = 0;
  for (std::size_t entry = 0; entry < 9; ++entry)
    reach += std::abs(part.placement.rotation[entry]) * part.shape->box.extent(entry % 3);
  return reach / 2;
}

// Thin enough to leave a small stud its colour, and bolder as the parts come closer.
float line_width_for(double pixels_to_a_unit, int samples) {
  const double pixels = std::min(1.05 * std::sqrt(pixels_to_a_unit), 3.0);
  return static_cast<float>(std::max(pixels * samples, 1.0));
}

}  // namespace

Composition::Composition(std::span<const Part> parts, const View& view, int samples, Progress* progress)
    : whole_{0, 0, view.width * samples, view.height * samples} {
  const double scale = view.scale * samples;
  const float line_width = line_width_for(view.scale, samples);
  const ldraw::Matrix turn = turn_for(view.camera);
  ldraw::Matrix to_samples = turn;
  for (double& entry : to_samples) entry *= scale;
  ByStance<std::uint32_t> known;
  for (std::uint32_t index = 0; index < parts.size(); ++index) {
    const Part& part = parts[index];
    if (part.shape->drawn_points == 0) continue;
    const geometry::Vector middle = geometry::turned(turn, geometry::placed(part.placement, part.shape->box.middle()));
    const auto [x, y, depth] = scale * (middle - view.middle);
    // A close view leaves most parts out, and this is the quickest way to tell.
    if (std::abs(x) > whole_.right / 2.0 || std::abs(y) > whole_.bottom / 2.0) {
      const double reach = scale * reach_of(part) + 2 * line_width;
      if (std::abs(x) > whole_.right / 2.0 + reach || std::abs(y) > whole_.bottom / 2.0 + reach) continue;
    }
    const auto [entry, is_new] = known.try_emplace(Stance(part), static_cast<std::uint32_t>(patterns_.size()));
    if (is_new) patterns_.push_back(pattern_of(part, to_samples, line_width));
    // Moving to a whole sample could sink a sticker into what it is stuck on.
    const double lift = part.shape->is_sticker ? 3 : 0;
    const Item item{index, entry->second, whole_sample(x + whole_.right / 2.0 + 0.5),
                    whole_sample(y + whole_.bottom / 2.0 + 0.5), static_cast<float>(depth - lift)};
    if (area_of(item).is_empty()) continue;
    Pattern& pattern = patterns_[item.pattern];
    pattern.needed = pattern.needed.joined(area_of(item).moved(-item.x, -item.y));
    ++pattern.uses;
    items_.push_back(item);
  }
  make_sprites(progress);
}

Composition::Pattern Composition::pattern_of(const Part& part, const ldraw::Matrix& to_samples, float line_width) {
  const Shape& shape = *part.shape;
  const ldraw::Matrix turn =
      (ldraw::Placement{{}, to_samples} * ldraw::Placement{{}, part.placement.rotation}).rotation;
  const geometry::Box box = shape.box.placed({{}, turn}).grown(line_width);
  const int across = whole_sample(box.extent(0) / 2) + 1;
  const int down = whole_sample(box.extent(1) / 2) + 1;
  const bool is_solid_itself = is_solid(part.colour);
  return {.projection = {&shape, turn, is_solid_itself, line_width},
          .area = {-across, -down, across, down},
          .has_solid = is_solid_itself || std::ranges::any_of(shape.fixed_colours, is_solid),
          .has_see_through = !is_solid_itself || !std::ranges::all_of(shape.fixed_colours, is_solid)};
}

void Composition::make_sprites(Progress* progress) {
  // Without a sprite, a part's triangles are gone through for each band. One takes as long as keeping this many
  // samples.
  constexpr std::uint64_t samples_for_a_face = 24;
  std::uint64_t room = 16'000'000;  // samples, of eight bytes each
  std::vector<Pattern*> chosen;
  for (Pattern& pattern : patterns_) {
    if (pattern.uses > 0) chosen.push_back(&pattern);
  }
  std::ranges::stable_sort(chosen, std::greater(), &Pattern::uses);
  std::erase_if(chosen, [&](Pattern* pattern) {
    const Area& area = pattern->needed;
    const std::uint64_t size =
        static_cast<std::uint64_t>(area.right - area.left) * static_cast<std::uint64_t>(area.bottom - area.top);
    const bool is_worth_it = pattern->uses > 2 || size <= samples_for_a_face * pattern->projection.shape->faces.size();
    pattern->has_sprites = is_worth_it && size <= room;
    room -= pattern->has_sprites ? size : 0;
    return !pattern->has_sprites;
  });
  platform::in_parallel(
      chosen.size(),
      [&](std::size_t index) {
        Pattern& pattern = *chosen[index];
        if (pattern.has_solid) pattern.solid = {pattern.projection, Surfaces::Solid, pattern.needed};
        if (pattern.has_see_through) pattern.see_through = {pattern.projection, Surfaces::SeeThrough, pattern.needed};
      },
      reporter(progress, "drawing the parts", chosen.size(), "shape"));
}

void Composition::draw(const Item& item, Surfaces surfaces, const Coat& coat, Layer& layer) const {
  const Pattern& pattern = patterns_[item.pattern];
  if (!pattern.has_sprites) {
    const Point place{static_cast<float>(item.x), static_cast<float>(item.y), item.depth};
    return rasterise(pattern.projection, surfaces, place, coat, layer);
  }
  if (surfaces != Surfaces::SeeThrough) pattern.solid.copy_to(layer, item.x, item.y, item.depth, coat);
  if (surfaces != Surfaces::Solid) pattern.see_through.copy_to(layer, item.x, item.y, item.depth, coat);
}

void Composition::draw_solid(const Item& item, const Coat& coat, Layer& layer) const {
  if (patterns_[item.pattern].has_solid) draw(item, Surfaces::Solid, coat, layer);
}

void Composition::draw_alone(const Item& item, Surfaces surfaces, const Coat& coat, const Area& area,
                             Layer& layer) const {
  layer.clear(area_of(item).within(area));
  draw(item, surfaces, coat, layer);
}

}  // namespace llang::draw
