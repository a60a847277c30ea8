#pragma once

#include <span>
#include <vector>

#include "base/progress.hpp"
#include "draw/sprite.hpp"
#include "draw/view.hpp"

namespace llang::draw {

// The parts that fall within a view, each at its place among the samples.
//
// Without perspective, all parts of one stance give the same pattern of depths and marks. Where that is cheaper, the
// pattern is drawn once, as a sprite, and then only copied: a wall of a thousand bricks takes the triangles of two.
// For that, each part is moved to the nearest whole sample.
class Composition {
 public:
  struct Item {
    std::uint32_t part = 0;
    std::uint32_t pattern = 0;
    int x = 0;
    int y = 0;
    float depth = 0;
  };

  // With that many samples along the side of a pixel.
  Composition(std::span<const Part> parts, const View& view, int samples, Progress* progress = nullptr);

  [[nodiscard]] const std::vector<Item>& items() const { return items_; }
  // All that it may cover of the view.
  [[nodiscard]] Area area_of(const Item& item) const {
    return patterns_[item.pattern].area.moved(item.x, item.y).within(whole_);
  }
  [[nodiscard]] bool has_see_through(const Item& item) const { return patterns_[item.pattern].has_see_through; }

  // Draws its solid surfaces into the layer.
  void draw_solid(const Item& item, const Coat& coat, Layer& layer) const;
  // Clears the layer to the part of that area that the item may cover, and draws only those surfaces of it there.
  void draw_alone(const Item& item, Surfaces surfaces, const Coat& coat, const Area& area, Layer& layer) const;

 private:
  struct Pattern {
    Projection projection;
    Area area;    // around the middle of the shape's box
    Area needed;  // what of that some item brings into view
    std::size_t uses = 0;
    bool has_solid = false;
    bool has_see_through = false;
    bool has_sprites = false;
    Sprite solid;
    Sprite see_through;
  };

  static Pattern pattern_of(const Part& part, const ldraw::Matrix& to_samples, float line_width);
  void make_sprites(Progress* progress);
  void draw(const Item& item, Surfaces surfaces, const Coat& coat, Layer& layer) const;

  Area whole_;
  std::vector<Pattern> patterns_;
  std::vector<Item> items_;
};

}  // namespace llang::draw
