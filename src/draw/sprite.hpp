#pragma once

#include <vector>

#include "draw/rasterise.hpp"

namespace llang::draw {

// A shape that is drawn once, to be copied to many places.
class Sprite {
 public:
  Sprite() = default;
  // Of what lies within that area, around the middle of the shape's box.
  Sprite(const Projection& projection, Surfaces surfaces, const Area& area);

  // Wherever it is nearer than what the layer has.
  void copy_to(Layer& layer, int x, int y, float depth, const Coat& coat) const;

 private:
  // From its first sample that shows anything to its last. A slanting part leaves most of its area empty.
  struct Row {
    int left = 0;
    int right = 0;
    std::size_t start = 0;
  };

  int top_ = 0;
  std::vector<Row> rows_;
  std::vector<float> depths_;
  std::vector<Mark> marks_;
};

}  // namespace llang::draw
