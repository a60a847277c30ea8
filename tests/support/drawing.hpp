// Drawing models of made-up parts, and looking at the pixels.
#pragma once

#include <deque>
#include <string>
#include <vector>

#include "draw/render.hpp"
#include "draw/shapes.hpp"
#include "support/running.hpp"
#include "support/shapes.hpp"

namespace llang::test {

inline constexpr Camera from_the_front{0, 0};

class Easel {
 public:
  // They last as long as this does.
  std::vector<draw::Part> parts(const std::string& model);
  // 100 pixels square, around the origin. From the front, (x, y) is at pixel (50 + x * scale, 50 + y * scale).
  draw::Image close_up(const std::string& model, const Camera& camera = from_the_front, double scale = 1);
  // As lrun frames it.
  draw::Image whole(const std::string& model, int width, int height, const Camera& camera = {});

  MadeUpLibrary made_up;

 private:
  RecordingHost host_{made_up.files};
  parts::Catalogue catalogue_{[this] { return made_up.library(); }};
  std::vector<std::shared_ptr<ldraw::Model>> models_;
  std::deque<draw::Shapes> shapes_;
};

// The line that places a cube of that colour, which reaches that far from its middle. It has no edge lines.
std::string cube_line(const std::string& colour, const ldraw::Vector& middle, double reach);

struct Pixel {
  int red = 0;
  int green = 0;
  int blue = 0;

  [[nodiscard]] int sum() const { return red + green + blue; }
  // The channels that stand out, as "r" or "gb"; else "white" or "grey". Shading does not change it.
  [[nodiscard]] std::string hue() const;
};

Pixel pixel(const draw::Image& image, int x, int y);

}  // namespace llang::test
