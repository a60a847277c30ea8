#include "draw/rasterise.hpp"

#include <cmath>

#include "draw/four_samples.hpp"

namespace llang::draw {
namespace {

// Towards the light, in the camera's axes. It goes with the camera, so that every side is lit when it is looked at.
constexpr geometry::Vector towards_light{-0.35, -0.55, -0.76};

struct Corner {
  float x, y, depth, shade;
};

// The first sample whose middle lies at or past that coordinate, within those bounds. A NaN gives the least.
int sample_from(float coordinate, int least, int most) {
  const float beyond = static_cast<float>(most) + 0.5F - coordinate;
  if (!(beyond < static_cast<float>(most - least))) return least;
  return beyond < 0 ? most : most - static_cast<int>(beyond);
}

class Rasteriser {
 public:
  Rasteriser(const Projection& projection, Surfaces surfaces, const Point& place, const Coat& coat, Layer& layer)
      : shape_(projection.shape),
        projection_(&projection),
        surfaces_(surfaces),
        coat_(coat),
        layer_(&layer),
        area_(layer.area),
        is_mirrored_(geometry::determinant(projection.turn) < 0),
        points_(shape_->points.size()) {
    std::array<float, 9> turn{};
    std::ranges::transform(projection.turn, turn.begin(), [](double entry) { return static_cast<float>(entry); });
    std::ranges::transform(shape_->points, points_.begin(), [&](const Point& point) {
      const auto& [x, y, z] = point;
      return Point{turn[0] * x + turn[1] * y + turn[2] * z + place[0],
                   turn[3] * x + turn[4] * y + turn[5] * z + place[1],
                   turn[6] * x + turn[7] * y + turn[8] * z + place[2]};
    });
    for (std::size_t axis = 0; axis < 3; ++axis) {
      const geometry::Vector along = geometry::column(projection.turn, axis);
      light_[axis] = static_cast<float>(geometry::dot(along, towards_light) / std::max(geometry::length(along), 1e-30));
    }
  }

  void draw() {
    const auto top = static_cast<float>(area_.top) - projection_->line_width;
    const auto bottom = static_cast<float>(area_.bottom) + projection_->line_width;
    for (const Shape::Face& face : shape_->faces) {
      const float a = points_[face.corners[0]][1];
      const float b = points_[face.corners[1]][1];
      const float c = points_[face.corners[2]][1];
      if (std::max(a, std::max(b, c)) >= top && std::min(a, std::min(b, c)) <= bottom && is_wanted(face.ink))
        draw(face);
    }
    for (const Shape::Line& line : shape_->lines) {
      const float a = points_[line.ends[0]][1];
      const float b = points_[line.ends[1]][1];
      if (std::max(a, b) >= top && std::min(a, b) <= bottom && is_wanted(line.ink) && shows(line)) draw(line);
    }
  }

 private:
  [[nodiscard]] bool is_wanted(Ink ink) const {
    const bool is_solid_ink =
        ink < first_fixed_ink ? projection_->is_solid : is_solid(shape_->fixed_colours[(ink - first_fixed_ink) / 2]);
    return surfaces_ == Surfaces::All || is_solid_ink == (surfaces_ == Surfaces::Solid);
  }

  // Twice the area of the triangle, and negative if it runs against the clock.
  static float turning(const Point& a, const Point& b, const Point& c) {
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  }

  [[nodiscard]] bool shows(const Shape::Line& line) const {
    if (line.controls[0] == line.controls[1]) return true;
    const Point& a = points_[line.ends[0]];
    const Point& b = points_[line.ends[1]];
    return turning(a, b, points_[line.controls[0]]) * turning(a, b, points_[line.controls[1]]) >= 0;
  }

  void draw(const Shape::Face& face) {
    const float area = turning(points_[face.corners[0]], points_[face.corners[1]], points_[face.corners[2]]);
    const bool is_back = (area > 0) != is_mirrored_;
    if (std::abs(area) < 1e-4F || (is_back && shape_->hides_its_backs && projection_->is_solid)) return;
    std::array<Corner, 3> corners{};
    for (std::size_t corner = 0; corner < 3; ++corner) {
      const Point& point = points_[face.corners[corner]];
      const Point& normal = face.normals[corner];
      const float lit = normal[0] * light_[0] + normal[1] * light_[1] + normal[2] * light_[2];
      corners[corner] = {point[0], point[1], point[2], std::clamp(52 + 90 * (is_back ? -lit : lit), 1.5F, 127.5F)};
    }
    fill(corners, area, coat_.applied(face.ink << shade_bits));
  }

  void fill(std::array<Corner, 3> corners, float area, Mark mark) {
    auto& [a, b, c] = corners;
    const auto gradient = [&](float to_b, float to_c) {
      const Corner& first = corners[0];
      return std::pair{(to_b * (corners[2].y - first.y) - to_c * (corners[1].y - first.y)) / area,
                       (to_c * (corners[1].x - first.x) - to_b * (corners[2].x - first.x)) / area};
    };
    const auto [depth_x, depth_y] = gradient(b.depth - a.depth, c.depth - a.depth);
    const auto [shade_x, shade_y] = gradient(b.shade - a.shade, c.shade - a.shade);
    // A face lies back by as much as it rises beneath the width of a line, or it would cover half of its own edges.
    constexpr float steepest = 5;
    const float lying_back =
        std::min(std::abs(depth_x) + std::abs(depth_y), steepest) * (projection_->line_width / 2 + 0.7F) + 0.3F;
    if (b.y < a.y) std::swap(a, b);
    if (c.y < a.y) std::swap(a, c);
    if (c.y < b.y) std::swap(b, c);
    const float long_slope = (c.x - a.x) / (c.y - a.y);
    for (std::size_t half = 0; half < 2; ++half) {
      const Corner& from = corners[half];
      const Corner& to = corners[half + 1];
      const int end = sample_from(to.y, area_.top, area_.bottom);
      const float slope = (to.x - from.x) / (to.y - from.y);
      for (int row = sample_from(from.y, area_.top, area_.bottom); row < end; ++row) {
        const float y = static_cast<float>(row) + 0.5F;
        const float one = a.x + (y - a.y) * long_slope;
        const float other = from.x + (y - from.y) * slope;
        const int first = sample_from(std::min(one, other), area_.left, area_.right);
        const int count = sample_from(std::max(one, other), area_.left, area_.right) - first;
        if (count <= 0) continue;
        const float x = static_cast<float>(first) + 0.5F;
        fill_row(layer_->at(first, row), count,
                 {a.depth + (x - a.x) * depth_x + (y - a.y) * depth_y + lying_back, depth_x},
                 {a.shade + (x - a.x) * shade_x + (y - a.y) * shade_y, shade_x}, mark);
      }
    }
  }

  // Each pair is a first value and its step. Four samples are done at once, and those past the end stay as they were.
  void fill_row(std::size_t start, int count, std::pair<float, float> depth, std::pair<float, float> shade, Mark mark) {
    float* const depths = &layer_->depths[start];
    Mark* const marks = &layer_->marks[start];
    const auto end = static_cast<float>(count);
    FourFloats along{0, 1, 2, 3};
    for (int sample = 0; sample < count; sample += 4, along += 4) {
      const FourFloats here = depth.first + along * depth.second;
      const FourInts lit = __builtin_convertvector(shade.first + along * shade.second, FourInts);
      keep_nearer(depths + sample, marks + sample, along < end, here,
                  (lit & full_light) | static_cast<std::int32_t>(mark));
    }
  }

  // One run of samples across the line for each step along its longer axis, so that its width is even.
  void draw(const Shape::Line& line) {
    Point a = points_[line.ends[0]];
    Point b = points_[line.ends[1]];
    const bool is_steep = std::abs(b[1] - a[1]) > std::abs(b[0] - a[0]);
    if (is_steep) {
      std::swap(a[0], a[1]);
      std::swap(b[0], b[1]);
    }
    if (b[0] < a[0]) std::swap(a, b);
    const float run = std::max(b[0] - a[0], 1e-3F);
    const float slope = std::min(1.0F, std::max(-1.0F, (b[1] - a[1]) / run));
    const float sinking = (b[2] - a[2]) / run;
    const float width = std::max(1.0F, projection_->line_width * (line.is_fine ? 0.62F : 1));
    const auto across = static_cast<float>(static_cast<int>(width * std::sqrt(1 + slope * slope) + 0.4F));
    const float overshoot = std::max(0.5F, width * 0.3F);
    const Area area = is_steep ? Area{area_.top, area_.left, area_.bottom, area_.right} : area_;
    const Mark mark = coat_.applied(line.ink << shade_bits);
    float* const depths = layer_->depths.data();
    Mark* const marks = layer_->marks.data();
    const std::size_t stride = is_steep ? 1 : static_cast<std::size_t>(area_.right - area_.left);
    // The far edges of a see-through part show as its darkest shade.
    const Mark kept_if_hidden = surfaces_ == Surfaces::SeeThrough ? ~full_light : ~Mark{0};
    const int end = sample_from(b[0] + overshoot, area.left, area.right);
    for (int step = sample_from(a[0] - overshoot, area.left, area.right); step < end; ++step) {
      const float along = static_cast<float>(step) + 0.5F - a[0];
      const float depth = a[2] + std::min(run, std::max(0.0F, along)) * sinking;
      const float side = a[1] + along * slope - across / 2;
      const int first = sample_from(side, area.top, area.bottom);
      std::size_t at = is_steep ? layer_->at(first, step) : layer_->at(step, first);
      for (int left = sample_from(side + across, area.top, area.bottom) - first; left > 0; --left, at += stride) {
        const bool is_seen = depth <= depths[at];
        marks[at] = is_seen ? mark : marks[at] & kept_if_hidden;
        depths[at] = std::min(depths[at], depth);
      }
    }
  }

  const Shape* shape_;
  const Projection* projection_;
  Surfaces surfaces_;
  Coat coat_;
  Layer* layer_;
  Area area_;
  bool is_mirrored_;
  std::vector<Point> points_;
  Point light_{};  // in the shape's axes
};

}  // namespace

void rasterise(const Projection& projection, Surfaces surfaces, const Point& place, const Coat& coat, Layer& layer) {
  if (!layer.area.is_empty()) Rasteriser(projection, surfaces, place, coat, layer).draw();
}

}  // namespace llang::draw
