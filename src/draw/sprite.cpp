#include "draw/sprite.hpp"

#include "draw/four_samples.hpp"

namespace llang::draw {

Sprite::Sprite(const Projection& projection, Surfaces surfaces, const Area& area) : top_(area.top) {
  Layer layer;
  layer.clear(area);
  rasterise(projection, surfaces, {}, {}, layer);
  std::size_t size = 0;
  for (int y = area.top; y < area.bottom; ++y) {
    Row row{area.left, area.right, size};
    while (row.left < row.right && layer.depths[layer.at(row.left, y)] == Layer::nothing) ++row.left;
    while (row.left < row.right && layer.depths[layer.at(row.right - 1, y)] == Layer::nothing) --row.right;
    size += static_cast<std::size_t>(row.right - row.left);
    rows_.push_back(row);
  }
  depths_.resize(size + Layer::padding);
  marks_.resize(size + Layer::padding);
  for (int y = area.top; const Row& row : rows_) {
    const std::size_t from = layer.at(row.left, y++);
    std::copy_n(&layer.depths[from], row.right - row.left, &depths_[row.start]);
    std::copy_n(&layer.marks[from], row.right - row.left, &marks_[row.start]);
  }
}

void Sprite::copy_to(Layer& layer, int x, int y, float depth, const Coat& coat) const {
  const auto own = static_cast<std::int32_t>(coat.own);
  const auto own_to_fixed = static_cast<std::int32_t>(coat.fixed - coat.own);
  const int bottom = std::min(layer.area.bottom, y + top_ + static_cast<int>(rows_.size()));
  for (int layer_y = std::max(layer.area.top, y + top_); layer_y < bottom; ++layer_y) {
    const Row& row = rows_[static_cast<std::size_t>(layer_y - y - top_)];
    const int left = std::max(layer.area.left, x + row.left);
    const int count = std::min(layer.area.right, x + row.right) - left;
    if (count <= 0) continue;
    const std::size_t from = row.start + static_cast<std::size_t>(left - x - row.left);
    const float* const new_depths = &depths_[from];
    const Mark* const new_marks = &marks_[from];
    float* const depths = &layer.depths[layer.at(left, layer_y)];
    Mark* const marks = &layer.marks[layer.at(left, layer_y)];
    FourInts along{0, 1, 2, 3};
    for (int sample = 0; sample < count; sample += 4, along += 4) {
      const auto mark = load<FourInts>(new_marks + sample);
      const FourInts is_fixed = mark >= static_cast<std::int32_t>(first_fixed_ink << shade_bits);
      keep_nearer(depths + sample, marks + sample, along < count, load<FourFloats>(new_depths + sample) + depth,
                  mark + own + (is_fixed & own_to_fixed));
    }
  }
}

}  // namespace llang::draw
