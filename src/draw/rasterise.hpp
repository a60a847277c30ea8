#pragma once

#include "draw/layer.hpp"

namespace llang::draw {

// A shape as the camera sees it.
struct Projection {
  const Shape* shape = nullptr;
  ldraw::Matrix turn{};  // from its axes to the camera's, and from LDraw units to samples
  bool is_solid = true;  // whether the part's own colour is
  float line_width = 1;  // in samples
};

// A part's solid surfaces and its see-through ones go to different layers.
enum class Surfaces : std::uint8_t { Solid, SeeThrough, All };

// Draws those faces and lines wherever they are nearer than what the layer has, with the middle of the shape's box at
// that place.
void rasterise(const Projection& projection, Surfaces surfaces, const Point& place, const Coat& coat, Layer& layer);

}  // namespace llang::draw
