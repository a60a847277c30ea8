#include "support/drawing.hpp"

#include <algorithm>

#include "base/format.hpp"

namespace llang::test {

std::vector<draw::Part> Easel::parts(const std::string& model) {
  Progress progress(host_);
  models_.push_back(ldraw::standalone_model("0 A model\n" + model));
  return draw::parts_of(*models_.back(), shapes_.emplace_back(catalogue_), default_max_parts, progress);
}

draw::Image Easel::close_up(const std::string& model, const Camera& camera, double scale) {
  return draw::render(parts(model), {camera, {}, scale, 100, 100});
}

draw::Image Easel::whole(const std::string& model, int width, int height, const Camera& camera) {
  const std::vector<draw::Part> all = parts(model);
  return draw::render(all, draw::view_of(draw::extent_of(all, camera), camera, width, height));
}

std::string cube_line(const std::string& colour, const ldraw::Vector& middle, double reach) {
  return format("1 {} {} {} {} {} 0 0 0 {} 0 0 0 {} cube.dat\n", colour, middle[0], middle[1], middle[2], reach, reach,
                reach);
}

std::string Pixel::hue() const {
  const auto [least, most] = std::minmax({red, green, blue});
  if (least == 255) return "white";
  if (most - least < 40) return "grey";
  const int middle = (least + most) / 2;
  return format("{}{}{}", red > middle ? "r" : "", green > middle ? "g" : "", blue > middle ? "b" : "");
}

Pixel pixel(const draw::Image& image, int x, int y) {
  const std::size_t at = 3 * static_cast<std::size_t>(y * image.width + x);
  return {image.rgb.at(at), image.rgb.at(at + 1), image.rgb.at(at + 2)};
}

}  // namespace llang::test
