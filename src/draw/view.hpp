#pragma once

#include <span>

#include "draw/shape.hpp"
#include "llang/drawing_options.hpp"

// Pictures have no perspective, as in LEGO's instructions, so a part looks the same wherever it stands. In the camera's
// axes x runs to the right, y down, and z into the picture.
namespace llang::draw {

// From the model's axes to the camera's.
ldraw::Matrix turn_for(const Camera& camera);
// The least box around the parts, in the camera's axes.
geometry::Box extent_of(std::span<const Part> parts, const Camera& camera);

// What a picture shows.
struct View {
  Camera camera;
  ldraw::Vector middle{};  // in the camera's axes
  double scale = 1;        // pixels to an LDraw unit
  int width = 1;
  int height = 1;
};

// All of that extent, as large as fits within a margin.
View view_of(const geometry::Box& extent, const Camera& camera, int width, int height);

}  // namespace llang::draw
